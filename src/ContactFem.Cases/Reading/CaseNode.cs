using ContactFem.Cases.Units;
using ContactFem.Meshing.Input;
using YamlDotNet.RepresentationModel;

namespace ContactFem.Cases.Reading;

/// <summary>A value in a case file. Each way of reading it either succeeds or says where and why it does not.</summary>
/// <param name="name">How messages refer to it.</param>
/// <param name="keyLine">The line of its key, if it has one.</param>
internal sealed class CaseNode(YamlNode node, string file, string name, ParameterScope scope, int keyLine = 0)
{
    /// <summary>Hears what is asked of the values that are read on this thread. The schema is made from that.</summary>
    [field: ThreadStatic]
    public static IReadingListener? Listener { get; set; }

    public Origin Origin { get; } = new(file, keyLine > 0 ? keyLine : (int)node.Start.Line);

    public string Name { get; } = name;

    public bool IsScalar => Asked(new Question.Form()) is YamlScalarNode;

    public bool IsList => Asked(new Question.Form()) is YamlSequenceNode;

    public bool IsNull => node is YamlScalarNode { Value: null or "" or "~" or "null" };

    public CaseNode this[string key] => Find(key, required: true) ?? throw Missing(key);

    /// <summary>Keys that every entry of this node may have, whoever reads it.</summary>
    private string[] KeysOfEntries { get; init; } = [];

    private string[] SharedKeys { get; init; } = [];

    /// <summary>A top-level section.</summary>
    public static CaseNode Of(DocumentEntry entry, ParameterScope scope)
    {
        bool materials = entry.Key.Value == "materials";
        var section = new CaseNode(entry.Value, entry.File, $"'{entry.Key.Value}'", scope, (int)entry.Key.Start.Line)
        {
            KeysOfEntries = materials ? FatigueMaterial.Keys : [],
        };
        if (materials)
            FatigueMaterial.Remember(scope, section);
        return section;
    }

    public InputException Fault(string cause, string remedy) => Origin.Fault(cause, remedy);

    public CaseNode? Find(string key) => Find(key, required: false);

    /// <summary>Refuses keys other than these.</summary>
    public CaseNode Allow(params string[] keys)
    {
        keys = [.. keys, .. SharedKeys];
        Asked(new Question.Keys(keys));
        InputFault Unknown((string Key, CaseNode Value) entry) =>
            entry.Key is [>= '0' and <= '9', ..] && entry.Value.IsNull
                ? new(
                    entry.Value.Origin,
                    $"A comma cuts '{entry.Key}' off from the number before it.",
                    "Write numbers with a decimal point and no commas."
                )
                : new(entry.Value.Origin, $"The key '{entry.Key}' is not known in {Name}.", Spelling.Suggest(entry.Key, keys));
        InputFault[] faults = [.. Children().Where(entry => !keys.Contains(entry.Key)).Select(Unknown)];
        return faults.Length == 0 ? this : throw new InputException(faults);
    }

    /// <summary>The one of these keys that is present.</summary>
    public (string Key, CaseNode Value) OneOf(params string[] keys)
    {
        Asked(new Question.Keys(keys, OneOf: true));
        return Children().Where(entry => keys.Contains(entry.Key)).ToList() is [var only]
            ? only
            : throw Fault($"{Capital} needs exactly one of '{string.Join("' and '", keys)}'.", "Give one, and not the other.");
    }

    public IEnumerable<(string Key, CaseNode Value)> Entries()
    {
        Asked(new Question.Entries());
        return Children();
    }

    public IEnumerable<DocumentEntry> RawEntries() =>
        IsNull ? []
        : node is YamlMappingNode mapping
            ? mapping.Children.Select(child =>
                child.Key is YamlScalarNode { Value: not null } key
                    ? new DocumentEntry(key, child.Value, file)
                    : throw new Origin(file, (int)child.Key.Start.Line).Fault("A key must be a word.", "Write 'key: value'.")
            )
        : throw Fault(
            $"{Capital} must be a set of keys and values.",
            "Write {key: value, ...}, or one indented 'key: value' on each line."
        );

    public List<CaseNode> Items() =>
        IsNull ? []
        : Asked(new Question.Items()) is YamlSequenceNode sequence
            ? [.. sequence.Children.Select(item => new CaseNode(item, file, $"an item of {Name}", scope))]
        : throw Fault($"{Capital} must be a list.", "Write [a, b], or start each item's line with '- '.");

    /// <summary>The items of a list, or a single value as a list of one.</summary>
    public List<CaseNode> OneOrMore() => IsScalar && !IsNull ? [this] : Items();

    /// <summary>The text as it stands.</summary>
    public string Literal() =>
        node is YamlScalarNode { Value: { Length: > 0 } text }
            ? text
            : throw Fault(
                node is YamlScalarNode ? $"{Capital} has no value." : $"{Capital} must be a single value.",
                "Write one word or number after the colon."
            );

    /// <summary>A word or a name, which a parameter may stand for.</summary>
    public string Text() => Text(new Question.Word());

    /// <summary>A path, relative to the file that names it.</summary>
    public string Path() =>
        Text(new Question.Path()).Contains('\0')
            ? throw Fault($"{Capital} is not a path.", "Name a file.")
            : System.IO.Path.Combine(System.IO.Path.GetDirectoryName(file) ?? "", Text().Replace('\\', '/'));

    /// <summary>What the text names among the choices.</summary>
    public T Choose<T>(string what, IReadOnlyDictionary<string, T> choices) =>
        choices.TryGetValue(Text(new Question.Choice(choices.Keys)), out T? choice)
            ? choice
            : throw Fault($"There is no {what} '{Text()}'.", Spelling.Suggest(Text(), choices.Keys));

    public string Choose(string what, params string[] choices) => Choose(what, choices.ToDictionary(choice => choice));

    public Quantity Quantity() => Quantity(null);

    /// <summary>The value in the inner units.</summary>
    public double Value(Dimension wanted)
    {
        Quantity given = Quantity(wanted);
        if (given.Dimension == wanted)
            return given.Value;
        string problem = given.Dimension == Dimension.None ? "has no unit" : $"is {given.Dimension.Name}";
        throw Fault(
            $"{Capital} must be {wanted.Name}, but '{Literal()}' {problem}.",
            wanted == Dimension.None
                ? "Leave the unit out."
                : $"Give it a unit such as {wanted.Unit}{(Literal().Contains('$') ? ", where the parameter is defined" : "")}."
        );
    }

    public double Value(Dimension wanted, Func<double, bool> valid, string range)
    {
        Asked(new Question.Number(wanted, valid, range));
        double value = Value(wanted);
        return valid(value)
            ? value
            : throw Fault($"{Capital} is {new Quantity(value, wanted)}, but must be {range}.", "Correct the value.");
    }

    public double Positive(Dimension wanted) => Value(wanted, value => value > 0, "greater than zero");

    public double NotNegative(Dimension wanted) => Value(wanted, value => value >= 0, "zero or more");

    /// <summary>In °C, whether it is given so or in kelvins.</summary>
    public double Temperature() =>
        Quantity().Dimension == Dimension.Kelvin
            ? NotNegative(Dimension.Kelvin) - 273.15
            : Value(Dimension.Temperature, value => value >= -273.15, "above absolute zero");

    public int Count(int most) =>
        (int)Value(Dimension.None, value => value >= 1 && value <= most && value == Math.Floor(value), $"a whole number from 1 to {most}");

    /// <summary>The size of a unit given by itself, in the inner units.</summary>
    public double Unit(Dimension wanted) =>
        Expression.Unit(Text(new Question.Unit(wanted)), Origin) is var unit && unit.Dimension == wanted
            ? unit.Value
            : throw Fault($"'{Text()}' is not the unit of {wanted.Name}.", $"Name a unit such as {wanted.Unit}.");

    private string Capital => char.ToUpperInvariant(Name[0]) + Name[1..];

    private YamlNode Asked(Question question)
    {
        Listener?.Hear(node, question);
        return node;
    }

    private CaseNode? Find(string key, bool required)
    {
        Asked(new Question.Key(key, required));
        return RawEntries().FirstOrDefault(entry => entry.Key.Value == key) is { } found ? Child(found) : null;
    }

    private string Text(Question question)
    {
        Asked(question);
        return Literal() is ['$', .. string parameter] ? scope.Text(parameter, Origin).Text : Literal();
    }

    private Quantity Quantity(Dimension? wanted)
    {
        Asked(new Question.Number(wanted));
        return Expression.Evaluate(Literal(), Origin, parameter => scope.Value(parameter, Origin));
    }

    private IEnumerable<(string Key, CaseNode Value)> Children() => RawEntries().Select(entry => (entry.Key.Value!, Child(entry)));

    private CaseNode Child(DocumentEntry entry) =>
        new(entry.Value, entry.File, $"'{entry.Key.Value}'", scope, (int)entry.Key.Start.Line) { SharedKeys = KeysOfEntries };

    /// <summary>A key that is missing is most often there, misspelt.</summary>
    private InputException Missing(string key) =>
        Children().FirstOrDefault(entry => Spelling.IsSlip(entry.Key, key)) is (string slip, { } value)
            ? value.Fault($"The key '{slip}' is not known in {Name}.", $"Did you mean '{key}'?")
            : Fault(
                $"{Capital} has no '{key}'.",
                key == "format" ? $"Start the file with 'format: {CaseDocument.Format}'." : $"Add '{key}: ...'."
            );
}
