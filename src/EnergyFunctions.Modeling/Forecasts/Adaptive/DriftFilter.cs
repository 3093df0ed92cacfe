using System.Numerics;
using System.Runtime.InteropServices;

namespace EnergyFunctions.Modeling.Forecasts.Adaptive;

/// <summary>A departure from the expected load: what will last for days, and what will pass in hours.</summary>
internal readonly record struct Drift(double Lasting, double Passing)
{
    public double Total => Lasting + Passing;
}

/// <summary>
/// A Kalman filter that splits a meter's departures from its expected load into <see cref="DriftTerm"/>s, each of which
/// fades at its own rate. It is fed one hour at a time, so it cannot see ahead, and a gap is an hour with no update.
/// </summary>
/// <remarks>
/// The state x holds each term's multiples, and h(t) their signals at hour t:
/// <code>
/// departure(t) = h(t)' x(t)
/// x(t + 1)     = D x(t) + process noise,   D = diag(exp(-1 / time constant))
/// </code>
/// Measurement noise is the term that fades fastest. With the innovation v = departure - h' x, the gain's numerator
/// g = P h and the innovation's variance s = h' g, an hour's update and prediction are
/// <code>
/// x = D (x + g v / s)
/// P = D (P - g g' / s) D + Q
/// </code>
/// where the process noise Q keeps each term's variance steady while nothing is observed.
/// </remarks>
internal sealed class DriftFilter
{
    /// <summary>An innovation beyond this many times the usual is an outlier, such as a plant starting.</summary>
    private const double OutlierThreshold = 3;

    /// <summary>The most that an outlier may multiply its hour's variance by.</summary>
    private const double MaxOutlierFactor = 100;

    /// <summary>The span of the running mean of the innovations' size.</summary>
    private const double UsualInnovationHours = 100;

    private readonly DriftTerm[] terms;
    private readonly Signal[] signals;
    private readonly int[] firstStateOfTerm;

    /// <summary>Rounded up to whole vectors. The states beyond the terms' stay zero.</summary>
    private readonly int stateCount;

    private readonly double[] state;
    private readonly double[] decay;

    /// <summary>P, one <see cref="Strip"/> after another. It is symmetric, so the rest is not kept up.</summary>
    private readonly double[] covariance;

    private readonly double[] processNoise;

    /// <summary>g = P h: each state's covariance with this hour's departure.</summary>
    private readonly double[] crossCovariance;

    private double usualInnovation;

    public DriftFilter(DriftTerm[] terms, LoadSignals load, double usualInnovation)
    {
        this.terms = terms;
        this.usualInnovation = usualInnovation;
        signals = Array.ConvertAll(terms, term => load[term.Signal]);
        firstStateOfTerm = new int[terms.Length];
        var usedStates = 0;
        for (var term = 0; term < terms.Length; term++)
        {
            firstStateOfTerm[term] = usedStates;
            usedStates += signals[term].Slots;
        }

        stateCount = (usedStates + Lanes - 1) / Lanes * Lanes;
        state = new double[stateCount];
        decay = new double[stateCount];
        crossCovariance = new double[stateCount];
        covariance = new double[stateCount * stateCount];
        processNoise = new double[stateCount * stateCount];
        for (var term = 0; term < terms.Length; term++)
        {
            StartAtSteadyState(term);
        }
    }

    /// <summary>The first hour not yet observed.</summary>
    public int Hour { get; private set; }

    private static int Lanes => Vector<double>.Count;

    private int StripCount => stateCount / Lanes;

    /// <summary>The departure expected at the target, which is <see cref="Hour"/> or up to a week later.</summary>
    public Drift Expected(int target)
    {
        var lasting = 0.0;
        var passing = 0.0;
        for (var term = 0; term < terms.Length; term++)
        {
            var shareLeft = terms[term].ShareLeftAfter[target - Hour];
            var part = signals[term].Values[target] * state[StateIndex(term, target)] * shareLeft;
            if (terms[term].IsLasting)
            {
                lasting += part;
            }
            else
            {
                passing += part;
            }
        }

        return new Drift(lasting, passing);
    }

    /// <summary>Takes in the departure at <see cref="Hour"/>, or NaN, and moves on an hour.</summary>
    public void Observe(double departure)
    {
        Array.Clear(crossCovariance);
        var innovation = departure - Expected(Hour).Total;
        if (double.IsNaN(innovation))
        {
            Advance(innovation: 0, variance: double.PositiveInfinity);
            return;
        }

        FillCrossCovariance();
        var variance = InnovationVariance();
        var standardised = Math.Abs(innovation) / Math.Sqrt(variance);
        var outlierFactor = standardised / Math.Max(double.Epsilon, OutlierThreshold * usualInnovation);
        usualInnovation += (standardised - usualInnovation) / UsualInnovationHours;
        if (outlierFactor > 1)
        {
            variance = AddOutlierVariance(variance, Math.Min(outlierFactor, MaxOutlierFactor));
        }

        Advance(innovation, variance);
    }

    private static Span<Vector<double>> AsVectors(Span<double> values) =>
        MemoryMarshal.Cast<double, Vector<double>>(values);

    /// <summary>One vector's width of columns, from the top row down to their diagonal.</summary>
    private Span<Vector<double>> Strip(double[] matrix, int strip) =>
        AsVectors(matrix).Slice(strip * stateCount, (strip + 1) * Lanes);

    private int EntryIndex(int row, int column) => ((((column / Lanes) * stateCount) + row) * Lanes) + (column % Lanes);

    private int StateIndex(int term, int hour) => firstStateOfTerm[term] + (signals[term].SlotOfHour?[hour] ?? 0);

    private void StartAtSteadyState(int term)
    {
        var first = firstStateOfTerm[term];
        var slots = signals[term].Slots;
        var hourlyDecay = terms[term].ShareLeftAfter[1];
        var variance = terms[term].Deviation * terms[term].Deviation;
        decay.AsSpan(first, slots).Fill(hourlyDecay);
        for (var row = 0; row < slots; row++)
        {
            for (var column = 0; column < slots; column++)
            {
                var at = EntryIndex(first + row, first + column);
                covariance[at] = variance * Signal.Correlation(row, column);
                processNoise[at] = covariance[at] * (1 - (hourlyDecay * hourlyDecay));
            }
        }
    }

    /// <summary>g = P h. Each term reads one state in an hour, so h has one entry for each term.</summary>
    private void FillCrossCovariance()
    {
        var sums = AsVectors(crossCovariance);
        var entries = AsVectors(covariance);
        for (var term = 0; term < terms.Length; term++)
        {
            var index = StateIndex(term, Hour);
            var signal = signals[term].Values[Hour];
            var ownStrip = index / Lanes;
            for (var strip = ownStrip; strip < sums.Length; strip++)
            {
                sums[strip] += entries[(strip * stateCount) + index] * signal;
            }

            // The rest of the row is read from its column.
            var top = EntryIndex(0, index);
            for (var row = 0; row < ownStrip * Lanes; row++)
            {
                crossCovariance[row] += covariance[top + (row * Lanes)] * signal;
            }
        }
    }

    /// <summary>s = h' g.</summary>
    private double InnovationVariance()
    {
        var variance = 0.0;
        for (var term = 0; term < terms.Length; term++)
        {
            variance += signals[term].Values[Hour] * crossCovariance[StateIndex(term, Hour)];
        }

        return variance;
    }

    /// <summary>Puts an outlier down to noise and the levels, so that it hardly moves the slopes and profile.</summary>
    /// <returns>The innovation's new variance.</returns>
    private double AddOutlierVariance(double variance, double outlierFactor)
    {
        var extraVariance = variance * (outlierFactor - 1);
        for (var term = 0; term < terms.Length; term++)
        {
            if (terms[term].OutlierShare > 0)
            {
                var at = StateIndex(term, Hour);
                var signal = signals[term].Values[Hour];
                var termVariance = extraVariance * terms[term].OutlierShare;
                covariance[EntryIndex(at, at)] += termVariance;
                crossCovariance[at] += termVariance * signal;
                variance += termVariance * signal * signal;
            }
        }

        return variance;
    }

    /// <summary>The measurement update and the next hour's prediction, in one pass.</summary>
    private void Advance(double innovation, double variance)
    {
        var weight = innovation / variance;
        for (var at = 0; at < stateCount; at++)
        {
            state[at] = decay[at] * (state[at] + (weight * crossCovariance[at]));
            crossCovariance[at] *= decay[at];
        }

        // P = D P D + Q - (D g) (D g)' / s. Slicing to one length lets the compiler drop bounds checks.
        var negativePrecision = -1 / variance;
        for (var strip = 0; strip < StripCount; strip++)
        {
            var rows = Strip(covariance, strip);
            var noise = Strip(processNoise, strip)[..rows.Length];
            var rowDecays = decay.AsSpan(0, rows.Length);
            var rowCross = crossCovariance.AsSpan(0, rows.Length);
            var columnDecays = AsVectors(decay)[strip];
            var negativeGains = negativePrecision * AsVectors(crossCovariance)[strip];
            for (var row = 0; row < rows.Length; row++)
            {
                var predicted = Vector.MultiplyAddEstimate(rows[row], rowDecays[row] * columnDecays, noise[row]);
                rows[row] = Vector.MultiplyAddEstimate(negativeGains, new Vector<double>(rowCross[row]), predicted);
            }
        }

        Hour++;
    }
}
