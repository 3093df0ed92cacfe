using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace EnergyFunctions.Modeling.Settings;

internal sealed record EnsembleOptions
{
    [Description("The time constant, in years, with which a lasting change of level in the baseline fades to the "
        + "baseline's average. 0 keeps to the average, and 100 holds the level. By default a clear step is held, "
        + "and drift fades over 3 years.")]
    [Range(0.0, 100.0)]
    public double? LevelMemoryYears { get; init; }

    [Description("Whether to learn closures and worked holidays from the baseline's readings. By default it does, "
        + "unless the calendar lists a period within the baseline.")]
    public bool? LearnCalendar { get; init; }
}
