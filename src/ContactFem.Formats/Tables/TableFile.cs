using System.Text;
using ContactFem.Meshing.Input;

namespace ContactFem.Formats.Tables;

/// <summary>Opens any table as lines of text, whatever its encoding. A workbook's sheet is named as in <c>tests.xlsx#Run 4</c>.</summary>
internal static class TableFile
{
    /// <summary>The file that a path names, and the sheet in it; null where the path names none.</summary>
    public static (string File, string? Sheet) Split(string path)
    {
        int mark = path.IndexOf('#', Math.Max(path.LastIndexOf(".xls", StringComparison.OrdinalIgnoreCase), 0));
        return mark > 0 && !File.Exists(path) && File.Exists(path[..mark]) ? (path[..mark], path[(mark + 1)..]) : (path, null);
    }

    public static TextReader Open(string path, Origin namedAt)
    {
        var (name, sheet) = Split(path);
        FileStream file = InputFile.Open(name, namedAt);
        if (!file.CanSeek)
            return new StreamReader(file);
        byte[] start = new byte[1 << 16];
        int length = file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        file.Position = 0;
        if (start is [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            file.Dispose();
            throw new Origin(path).Fault("The file is an old .xls workbook, or has a password.", "Save it as a plain .xlsx, or as CSV.");
        }
        if (start is [(byte)'P', (byte)'K', 3, 4, ..])
        {
            using (file)
                return new StringReader(Workbook.Text(file, sheet, new Origin(path)));
        }
        Encoding encoding = TextEncoding.Of(start.AsSpan(0, length));
        return new StreamReader(file, encoding, detectEncodingFromByteOrderMarks: true, start.Length);
    }
}
