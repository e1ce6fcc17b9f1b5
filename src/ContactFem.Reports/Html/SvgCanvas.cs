using System.Text;
using OxyPlot;

namespace ContactFem.Reports.Html;

/// <summary>
/// Where OxyPlot draws. Its own exporter suits no page: it repeats identifiers from chart to chart, and refuses control characters.
/// Nothing is clipped, since the axes of a chart span its points.
/// </summary>
internal sealed class SvgCanvas(Svg svg) : RenderContextBase
{
    private int clips;

    public override int ClipCount => clips;

    public static string Draw(PlotModel model, double width, double height)
    {
        var svg = new Svg(width, height).Raw("<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>");
        ((IPlotModel)model).Update(true);
        ((IPlotModel)model).Render(new SvgCanvas(svg), new OxyRect(0, 0, width, height));
        return svg.Close();
    }

    public override void PushClip(OxyRect clippingRectangle) => clips++;

    public override void PopClip() => clips--;

    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray,
        LineJoin lineJoin
    ) => Shape($"<polyline points=\"{Join(points)}\"", OxyColors.Undefined, stroke, thickness, dashArray);

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray,
        LineJoin lineJoin
    ) => Shape($"<polygon points=\"{Join(points)}\"", fill, stroke, thickness, dashArray);

    public override void DrawEllipse(OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode) =>
        Shape(
            $"<circle cx=\"{Tenths(rect.Center.X)}\" cy=\"{Tenths(rect.Center.Y)}\" r=\"{Tenths(rect.Width / 2)}\"",
            fill,
            stroke,
            thickness,
            null
        );

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string fontFamily,
        double fontSize,
        double fontWeight,
        double rotate,
        HorizontalAlignment halign,
        VerticalAlignment valign,
        OxySize? maxSize
    )
    {
        var (sine, cosine) = Math.SinCos(double.DegreesToRadians(rotate));
        double toBaseline = Svg.FontSize * (0.35 - 0.55 * (int)valign);
        string anchor = ((string[])["start", "middle", "end"])[1 + (int)halign];
        svg.Text(p.X - sine * toBaseline, p.Y + cosine * toBaseline, text, anchor, rotate);
    }

    /// <summary>The reader's font is not known. A digit of most is a little over half as wide as it is high.</summary>
    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text) ? OxySize.Empty : new(0.54 * Svg.FontSize * text.Length, 1.1 * Svg.FontSize);

    private static string Tenths(double value)
    {
        long tenths = Math.Max(0, (long)(10 * value + 0.5));
        return $"{tenths / 10}.{tenths % 10}";
    }

    private static string Join(IList<ScreenPoint> points)
    {
        var text = new StringBuilder();
        foreach (ScreenPoint point in points)
            text.Append(Tenths(point.X)).Append(',').Append(Tenths(point.Y)).Append(' ');
        return text.ToString();
    }

    private static string Css(OxyColor colour) => colour.IsVisible() ? $"#{colour.R:x2}{colour.G:x2}{colour.B:x2}" : "none";

    private void Shape(string start, OxyColor fill, OxyColor stroke, double thickness, double[]? dashes)
    {
        svg.Raw(start).Raw($" fill=\"{Css(fill)}\"");
        if (stroke.IsVisible() && thickness > 0)
            svg.Raw($" stroke=\"{Css(stroke)}\" stroke-width=\"{Tenths(thickness)}\" stroke-linejoin=\"round\"");
        if (dashes is not null)
            svg.Raw($" stroke-dasharray=\"{string.Join(' ', dashes.Select(dash => Tenths(dash * thickness)))}\"");
        svg.Raw("/>");
    }
}
