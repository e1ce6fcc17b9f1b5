using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace ContactFem.Reports.Curves;

/// <summary>A set of points in a chart. A NaN leaves a gap.</summary>
internal sealed record Trace(string? Name, IReadOnlyList<(double X, double Y)> Points, bool Joined, bool Marked);

/// <summary>Charts as SVG, in one style.</summary>
internal static class Chart
{
    private const int Width = 510,
        Height = 320;

    /// <summary>Okabe and Ito's colours, which readers with any colour vision tell apart.</summary>
    private static readonly uint[] Colours = [0xff0072b2, 0xffd55e00, 0xff009e73, 0xffcc79a7, 0xffe69f00, 0xff56b4e9, 0xff000000];

    /// <summary>They tell traces apart on a grey print, and where they coincide.</summary>
    private static readonly LineStyle[] Lines = [LineStyle.Solid, LineStyle.Dash, LineStyle.DashDot];

    private static readonly OxyColor Grid = OxyColor.FromRgb(226, 230, 235),
        Frame = OxyColor.FromRgb(86, 96, 112);

    private static readonly MarkerType[] Markers = [MarkerType.Circle, MarkerType.Square, MarkerType.Triangle, MarkerType.Diamond];

    /// <param name="mayBeLogarithmic">False to keep both axes linear, whatever the values.</param>
    public static string OfTraces(
        string? title,
        string x,
        string y,
        IReadOnlyList<Trace> traces,
        bool mayBeLogarithmic = true,
        bool showsZero = false,
        bool toScale = false
    )
    {
        PlotModel model = Empty(title);
        model.PlotType = toScale ? PlotType.Cartesian : PlotType.XY;
        model.Axes.Add(
            AxisFor(AxisPosition.Bottom, x, traces.SelectMany(trace => trace.Points).Select(point => point.X), mayBeLogarithmic)
        );
        model.Axes.Add(AxisFor(AxisPosition.Left, y, traces.SelectMany(trace => trace.Points).Select(point => point.Y), mayBeLogarithmic));
        if (showsZero && traces.All(trace => trace.Points.All(point => !(point.Y <= 0))))
            model.Axes[1].Minimum = 0;
        model.Legends.Add(
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.TopLeft,
                LegendOrientation = LegendOrientation.Horizontal,
                LegendPadding = 0,
                LegendMargin = 0,
                LegendItemSpacing = 14,
                LegendLineSpacing = 4,
            }
        );
        foreach (var (k, trace) in traces.Index())
        {
            var colour = OxyColor.FromUInt32(Colours[k % Colours.Length]);
            var series = new LineSeries
            {
                Title = trace.Name,
                Color = colour,
                LineStyle = trace.Joined ? Lines[k % Lines.Length] : LineStyle.None,
                StrokeThickness = 1.6,
                MarkerType = trace.Marked ? Markers[k % Markers.Length] : MarkerType.None,
                MarkerFill = colour,
                MarkerSize = trace.Points.Count > 100 ? 1.5 : 3.5,
            };
            series.Points.AddRange(trace.Points.Select(point => new DataPoint(point.X, point.Y)));
            model.Series.Add(series);
        }
        return SvgCanvas.Draw(model, Width, Height + 14 * Math.Max(0, traces.Count / 2 - 2));
    }

    /// <summary>Bars between −1 and 1, from the top down.</summary>
    public static string OfBars(string? title, string quantity, IReadOnlyList<(string Name, double Value)> bars)
    {
        PlotModel model = Empty(title);
        var names = new CategoryAxis
        {
            Position = AxisPosition.Left,
            StartPosition = 1,
            EndPosition = 0,
        };
        names.Labels.AddRange(bars.Select(bar => bar.Name));
        model.Axes.Add(names);
        model.Axes.Add(
            new LinearAxis
            {
                Position = AxisPosition.Bottom,
                Title = quantity,
                AxisTitleDistance = 10,
                Minimum = -1,
                Maximum = 1,
                MajorGridlineStyle = LineStyle.Solid,
                MajorGridlineColor = Grid,
            }
        );
        var series = new BarSeries { FillColor = OxyColor.FromUInt32(Colours[0]) };
        series.Items.AddRange(bars.Select(bar => new BarItem(bar.Value)));
        model.Series.Add(series);
        return SvgCanvas.Draw(model, Width, 100 + 30 * bars.Count);
    }

    /// <summary>For a tick.</summary>
    public static string Label(double value) => value.ToString(Math.Abs(value) is 0 or (>= 1e-3 and < 1e6) ? "g7" : "0.#####e0");

    private static PlotModel Empty(string? title) =>
        new()
        {
            Title = title,
            TitleFontSize = Svg.FontSize,
            DefaultFontSize = Svg.FontSize,
            PlotAreaBorderColor = Frame,
            Padding = new OxyThickness(2, 6, 12, 4),
            Culture = System.Globalization.CultureInfo.InvariantCulture,
        };

    /// <summary>
    /// Logarithmic for values that lie evenly over more than two decades. One that only round-off moves is drawn as constant.
    /// </summary>
    private static Axis AxisFor(AxisPosition position, string title, IEnumerable<double> values, bool mayBeLogarithmic)
    {
        double[] sorted = [.. values.Where(double.IsFinite).DefaultIfEmpty()];
        Array.Sort(sorted);
        bool decades = mayBeLogarithmic && sorted[0] > 0 && sorted[^1] > 100 * sorted[0] && sorted[sorted.Length / 2] < 0.2 * sorted[^1];
        Axis axis = decades ? new LogarithmicAxis() : new LinearAxis { MinimumRange = 1e-4 * Math.Abs(sorted[0]), MinorTickSize = 0 };
        (axis.Position, axis.Title, axis.AxisTitleDistance) = (position, UnitNames.Typeset(title), position == AxisPosition.Left ? 16 : 8);
        (axis.MajorGridlineStyle, axis.MajorGridlineColor, axis.TicklineColor, axis.MajorTickSize) = (LineStyle.Solid, Grid, Frame, 4);
        (axis.MinimumPadding, axis.MaximumPadding, axis.IntervalLength) = (0.04, 0.04, position == AxisPosition.Left ? 36 : 60);
        double floor = decades ? 0 : 1e-9 * (sorted[^1] - sorted[0]);
        axis.LabelFormatter = value => Math.Abs(value) <= floor ? "0" : Label(value);
        return axis;
    }
}
