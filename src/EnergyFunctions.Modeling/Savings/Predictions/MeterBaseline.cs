using EnergyFunctions.Modeling.Baselines;
using EnergyFunctions.Modeling.Baselines.Contracts;
using EnergyFunctions.Modeling.Savings.Adjustments;
using EnergyFunctions.Modeling.Savings.Bands;
using EnergyFunctions.Modeling.Savings.Ledgers;
using EnergyFunctions.Modeling.Savings.NearestDays;
using EnergyFunctions.Modeling.Sites;
using EnergyFunctions.Modeling.Time;
using EnergyFunctions.Modeling.Training;
using EnergyFunctions.Modeling.Weather;

namespace EnergyFunctions.Modeling.Savings.Predictions;

/// <summary>One fitted model laid over a meter's whole timeline. It never changes, so threads may share it.</summary>
internal sealed class MeterBaseline
{
    private readonly IFittedBaseline fit;
    private readonly Lazy<MeterAdjustments> adjustments;
    private readonly Lazy<Ledger> ledger;
    private readonly Lazy<Ledger> filledLedger;
    private readonly Lazy<Ledger> warmerFilledLedger;
    private readonly Lazy<UnseenSeasons?> unseenSeasons;
    private readonly Lazy<HeldOutErrors> errors;
    private readonly Lazy<Guideline14> guideline14;
    private readonly Lazy<NearestDayErrors> nearestErrors;
    private readonly Lazy<NearestDayLimits> nearestLimits;
    private readonly Lazy<bool[]> isUnlikeBaseline;
    private readonly Lazy<(double[] Predicted, double[] Carried)?> withCarried;

    /// <summary><paramref name="predicted"/> is a stored <see cref="Predicted"/>, to save predicting again.</summary>
    /// <exception cref="InsufficientDataException">If the model was not fitted.</exception>
    public MeterBaseline(MeterData meter, TrainingSet training, FittedModel model, double[]? predicted = null)
    {
        fit = model.RequireFit();
        Meter = meter;
        Training = training;
        Model = model;
        withCarried = new(() => (fit as IMovingLevel)?.PredictWithCarried(training.Normals.Complete(meter.Conditions)));
        Predicted = predicted ?? withCarried.Value?.Predicted ?? Predict(meter.Conditions);

        var resolution = model.Resolution;
        ledger = new(() => Adjustments.AddTo(Adjustments.Unadjusted));
        filledLedger = new(() => FillWeather(shiftC: 0));
        warmerFilledLedger = new(() => FillWeather(UsualTemperature.StandardErrorC));
        unseenSeasons = new(() => UnseenSeasons.Find(training, Ledger));
        errors = new(() => new HeldOutErrors(training, model));
        adjustments = new(() =>
            MeterAdjustments.Resolve(meter, CreateLedger(meter.Conditions, Predicted, meter), errors));
        guideline14 = new(() =>
            Guideline14.FromFit(resolution, training.ReadingsAt(resolution), Fitted(), fit.ParameterCount));
        nearestErrors = new(() => new NearestDayErrors(training, resolution, model.HeldOut, Fitted()));
        nearestLimits = new(() => nearestErrors.Value.For(meter.Conditions));
        isUnlikeBaseline = new(() => NearestDayErrors.WhyNot(training, resolution, model.HeldOut) is null
            ? nearestErrors.Value.FindUnlikeDays(meter.Conditions)
            : new bool[meter.Timeline.Days.Length]);
    }

    public MeterData Meter { get; }

    public TrainingSet Training { get; }

    public FittedModel Model { get; }

    /// <summary>The model's rows over the meter's whole timeline; NaN where the weather is unknown.</summary>
    public double[] Predicted { get; }

    /// <summary>The rows of <see cref="Predicted"/> that the model was fitted on.</summary>
    public Range TrainingRows
    {
        get
        {
            var dates = Training.Timeline.Dates;
            return Model.Resolution == Resolution.Day
                ? Meter.Timeline.DayAt(dates.From)..(Meter.Timeline.DayAt(dates.To) + 1)
                : Meter.RowsWithin(dates);
        }
    }

    /// <summary>Baseline beside measured, over the meter's whole timeline. Adjustments are in its baseline.</summary>
    public Ledger Ledger => ledger.Value;

    public MeterAdjustments Adjustments => adjustments.Value;

    public HeldOutErrors Errors => errors.Value;

    /// <summary>For each day, whether its weather is unlike any baseline day's. Bills cannot show that.</summary>
    public bool[] IsUnlikeBaseline => isUnlikeBaseline.Value;

    /// <summary>The part of each row's prediction that is a carried level; null if the model carries none.</summary>
    public double[]? CarriedEnergy => (fit as IMovingLevel)?.CarriedLevel() == 0
        ? new double[Predicted.Length]
        : withCarried.Value?.Carried;

    public RowInterval FinestInterval => Model.Resolution switch
    {
        Resolution.Hour => RowInterval.Hour,
        Resolution.Day => RowInterval.Day,
        _ => RowInterval.Month,
    };

    /// <summary>The same as <see cref="Ledger"/>, with the usual temperature wherever it is unknown.</summary>
    public Ledger FilledLedger => filledLedger.Value;

    /// <summary>The same again, with the filled temperatures one standard error warmer.</summary>
    public Ledger WarmerFilledLedger => warmerFilledLedger.Value;

    /// <summary>The meter's days in seasons that the baseline never saw; null if there are none.</summary>
    public UnseenSeasons? UnseenSeasons => unseenSeasons.Value;

    /// <summary>The meter's readings beside other predictions for the model's rows.</summary>
    public Ledger LedgerFor(double[] predicted) => Adjustments.AddTo(CreateLedger(Meter.Conditions, predicted, Meter));

    /// <summary>The baseline alone, under prepared weather on a timeline of its own.</summary>
    public Ledger LedgerUnder(Conditions conditions, WarmUp? warmUp = null)
    {
        var predicted = warmUp?.Trim(Predict(warmUp.Extended), Model.Resolution) ?? Predict(conditions);
        return CreateLedger(conditions, predicted, meter: null);
    }

    /// <summary>The band for the rows of this meter's ledger, or of one under other weather.</summary>
    public IBand Band(UncertaintyMethod method, double confidence, Ledger rows)
    {
        if (confidence is not (> 0 and < 1))
        {
            throw new InvalidRequestException(
                $"'confidence' is {confidence}. Give a fraction between 0 and 1, such as 0.9.");
        }

        var span = BaselineSpan.On(rows.Timeline, Training.Timeline.Dates);
        IBand band = method switch
        {
            UncertaintyMethod.ModelError => new ModelErrorBand(Errors, span, confidence),
            UncertaintyMethod.NearestDays => new NearestDaysBand(NearestDays(rows), rows, confidence),
            UncertaintyMethod.Ashrae14 => guideline14.Value.At(confidence),
            _ => new CalibratedBand(Errors, Meter.Settings.Uncertainty, span, confidence),
        };
        var isOwn = rows.Conditions == Meter.Conditions;
        band = isOwn ? Adjustments.Widen(band, confidence) : band;
        var unseen = isOwn ? UnseenSeasons : UnseenSeasons.Find(Training, rows);
        return unseen is null ? band : new SeenSeasonsBand(band, unseen);
    }

    public NearestDayLimits NearestDays(Ledger rows) =>
        rows.Conditions == Meter.Conditions ? nearestLimits.Value : nearestErrors.Value.For(rows.Conditions);

    private double[] Predict(Conditions conditions) => fit.Predict(Training.Normals.Complete(conditions));

    private double[] Fitted() => Predicted[TrainingRows];

    /// <summary>
    /// A row that has a prediction keeps it, although the filled hours before it would move it a little.
    /// </summary>
    private Ledger FillWeather(double shiftC)
    {
        var conditions = UsualTemperature.Fill(Meter.Conditions, shiftC);
        var filled = Predicted.Zip(Predict(conditions), (known, usual) => double.IsNaN(known) ? usual : known);
        return Adjustments.AddTo(CreateLedger(conditions, [.. filled], Meter));
    }

    private Ledger CreateLedger(Conditions conditions, double[] predicted, MeterData? meter)
    {
        var bills = Model.Resolution == Resolution.Bill
            ? new BillDays(conditions, Predict(BillDays.OneBillPerDay(conditions)))
            : null;
        var isDailyOverHours = Model.Resolution != Training.Resolution;
        var baseline = isDailyOverHours
            ? HourlyShares.Spread(Training, conditions.Timeline, predicted)
            : bills?.SpreadBaseline(predicted) ?? predicted;
        return new Ledger(Training, conditions, baseline, meter, bills);
    }
}
