using ContactFem.Fatigue.Cracks;
using ContactFem.Fatigue.Fretting;

namespace ContactFem.Tests.Fatigue;

/// <summary>Expected values are the closed forms of Erdogan and Sih (1963).</summary>
public sealed class MixedModeTests
{
    [Fact]
    public void Pure_sliding_kinks_by_70_degrees()
    {
        var k = new MixedMode(0, 1);
        Assert.Equal(-Math.Acos(1.0 / 3), k.KinkAngle, 1e-12);
        Assert.Equal(2 / Math.Sqrt(3), k.Opening(k.KinkAngle), 1e-12);
        Assert.Equal((1, Math.Pow(8, 0.25)), (MixedMode.Equivalent(0, 1), MixedMode.Tanaka(0, 1)));
    }

    [Fact]
    public void A_proportional_cycle_has_its_greatest_range_where_the_shear_vanishes()
    {
        var random = new Random(4);
        for (int i = 0; i < 100; i++)
        {
            var k = new MixedMode(random.NextDouble(), 2 * random.NextDouble() - 1);
            Swing swing = new MixedModeCycle([k, new(-0.3 * k.K1, -0.3 * k.K2)]).GreatestOpening;
            Assert.Equal(0, k.Shear(k.KinkAngle), 1e-12);
            Assert.Equal(k.KinkAngle, swing.Angle, 1e-3);
            Close.Within(1e-5, 1.3 * k.Opening(k.KinkAngle), swing.Range);
            Assert.Equal(-0.3, swing.Ratio!.Value, 1e-9);
        }
    }

    /// <summary>The stress 1 + ln a is linear in what is interpolated.</summary>
    [Fact]
    public void K_between_depths_follows_the_stress_and_holds_it_beyond_them()
    {
        double[] depths = [1, 2, 5, 9];
        var k = new IntensityByState(depths, [.. depths.Select(a => new[] { Math.Sqrt(a) * (1 + Math.Log(a)) })]);
        Close.Within(1e-12, Math.Sqrt(3) * (1 + Math.Log(3)), k.At(3)[0]);
        Close.Within(1e-12, 0.5, k.At(0.25)[0]);
    }
}
