using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using ContactFem.Cases.Reading;
using ContactFem.Cases.Units;

namespace ContactFem.Cases.Schema;

/// <summary>
/// The JSON Schema (draft 7) of case files or of study files. What the survey did not reach may hold anything, so that no good file is
/// refused.
/// </summary>
internal static class SchemaText
{
    /// <summary>Short forms, which are rewritten before the reader sees them, by the key that each goes with.</summary>
    private static readonly (string Beside, string Key)[] ShortForms = [("step", "states"), ("loads", "states"), ("loads", "state")];

    public static string Of(ReaderSurvey survey)
    {
        JsonObject schema = Of(survey.Root);
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", $"A ContactFem {survey.Kind}, format {CaseDocument.Format}");
        schema["required"] = Strings(survey.Required);
        var style = new JsonSerializerOptions
        {
            WriteIndented = true,
            IndentSize = 1,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        return schema.ToJsonString(style) + "\n";
    }

    private static JsonArray Strings(IEnumerable<string> texts) => [.. texts.Select(JsonNode? (text) => JsonValue.Create(text))];

    private static JsonObject Of(Place? place, bool typed = false)
    {
        JsonObject schema = [];
        if (place is null)
            return schema;
        if (Describe(place) is { } description)
            schema["description"] = description;
        if (place.Choices.Count > 0 && !place.IsName)
            schema["anyOf"] = new JsonArray([.. Choices(place)]);
        else if (place is { Dimensions: [{ } only], IsVaried: false } && only != Dimension.None)
            schema["type"] = "string";
        if (place.Item is not null)
            schema["items"] = Of(place.Item);
        if (place.Variants.Count > 0)
        {
            schema["required"] = Strings([Place.Type]);
            schema["properties"] = new JsonObject { [Place.Type] = Of(place.Children[Place.Type]) };
            schema["allOf"] = new JsonArray([
                .. place.Children[Place.Type].Choices.Where(place.Variants.ContainsKey).Select(type => Variant(type, place.Variants[type])),
            ]);
        }
        else if (place.Keys is { } keys)
        {
            var more = ShortForms.Where(form => typed && keys.Contains(form.Beside)).Select(form => form.Key);
            schema["properties"] = new JsonObject(
                keys.Union(more).Select(key => KeyValuePair.Create<string, JsonNode?>(key, Of(place.Children.GetValueOrDefault(key))))
            );
            schema["additionalProperties"] = false;
        }
        else if (place.Entry is not null)
        {
            schema["additionalProperties"] = Of(place.Entry);
        }
        return schema;
    }

    private static JsonObject Variant(string type, Place variant) =>
        new()
        {
            ["if"] = new JsonObject
            {
                ["required"] = Strings([Place.Type]),
                ["properties"] = new JsonObject { [Place.Type] = new JsonObject { ["const"] = type } },
            },
            ["then"] = Of(variant, typed: true),
        };

    /// <summary>An editor reads 'true' and '1' as a flag and a number. A parameter may stand for any word.</summary>
    private static IEnumerable<JsonNode> Choices(Place place)
    {
        static JsonNode? Typed(string word) =>
            word is "true" or "false" ? JsonValue.Create(word == "true")
            : int.TryParse(word, out int number) ? JsonValue.Create(number)
            : JsonValue.Create(word);

        yield return new JsonObject { ["enum"] = new JsonArray([.. place.Choices.Select(Typed)]) };
        yield return new JsonObject { ["type"] = "string", ["pattern"] = "^\\$" };
        if (place.IsVaried)
            yield return new JsonObject
            {
                ["type"] = Strings(place.Dimensions.Count > 0 ? ["array", "object", "string", "number"] : ["array", "object"]),
            };
    }

    private static string? Describe(Place place) =>
        place switch
        {
            { IsPath: true } => "A path, relative to this file.",
            { Unit: { } unit } => $"The unit of {unit.Name}, such as {unit.Unit}.",
            { Dimensions: [{ } only] } => $"{char.ToUpperInvariant(only.Name[0])}{only.Name[1..]}"
                + (only == Dimension.None ? "" : $", with a unit such as {only.Unit}")
                + (place.Ranges is [var range] && !range.Any(char.IsAsciiDigit) ? $": {range}." : "."),
            { Dimensions.Count: > 0 } => "A value, with its unit if it has one.",
            { IsName: true } => "A name that this case defines.",
            _ => null,
        };
}
