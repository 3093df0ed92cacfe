using EnergyFunctions.Fixtures;
using EnergyFunctions.Modeling.Forecasts;
using EnergyFunctions.Modeling.Forecasts.Backtesting;
using EnergyFunctions.Modeling.Forecasts.Methods;
using EnergyFunctions.Modeling.Forecasts.Preparation;
using EnergyFunctions.Modeling.Settings;
using EnergyFunctions.Modeling.Training;
using NodaTime;
using static EnergyFunctions.Modeling.Tests.Forecasts.ForecastSite;

namespace EnergyFunctions.Modeling.Tests.Forecasts.Backtesting;

public sealed class RollingBacktestTests
{
    [Theory, EachForecaster]
    public void Both_forecasters_beat_last_week_and_do_best_an_hour_ahead(string model)
    {
        var backtest = Fitted[model].Score.Backtest!;
        Assert.Equal((new LocalDate(2023, 11, 20), new LocalDate(2023, 12, 31)), (backtest.From, backtest.To));
        Assert.Equal((1, 168), (backtest.Horizons[0].FromHour, backtest.Horizons[^1].ToHour));
        Assert.All(backtest.Horizons, horizon => Assert.InRange(horizon.CvRmse, 0.01, horizon.LastWeekCvRmse));
        Assert.InRange(backtest.Horizons[0].CvRmse, 0, backtest.Horizons[^1].CvRmse);
        Assert.InRange(backtest.DayAhead.AllDays.AdjustedR2, 0.95, backtest.DayAhead.AllDays.R2);
        Assert.Equal(
            backtest.DayAhead.AllDays.Count,
            backtest.DayAhead.WorkingDays.Count + backtest.DayAhead.OtherDays.Count);
    }

    [Fact]
    public void The_fit_ends_before_the_test_and_each_window_at_its_origin()
    {
        var spy = new Spy();
        var result = Run(spy);
        Assert.Equal(result.From.PlusDays(-1), spy.Training!.Timeline.Dates.To);
        Assert.Equal(result.Origins, spy.Windows.Count);
        Assert.All(spy.Windows, window =>
            Assert.Equal(TwoYears.HourAt(window.Timeline.SecondsAt(window.Origin)) - 1, window.Past.Max()));
        Assert.Equal(24, spy.Windows.Select(window => window.Timeline.ClockHour[window.Origin]).Distinct().Count());
    }

    // Each reading is its hour's index and the spy repeats the last, so it errs by the horizon, and last week's value
    // by 168.
    [Fact]
    public void Errors_are_scored_at_their_own_horizon()
    {
        var horizons = Run(new Spy()).Horizons;
        Assert.Equal(1 / 168.0, horizons[0].CvRmse / horizons[0].LastWeekCvRmse, 1e-9);
        Assert.Equal(Math.Sqrt(6.5) / 168, horizons[1].CvRmse / horizons[1].LastWeekCvRmse, 1e-9);
        Assert.Equal([1, 0.5, 0], horizons.Take(3).Select(horizon => Math.Round(horizon.Coverage, 9)));
    }

    private static BacktestResult Run(Spy spy) =>
        RollingBacktest.Run(ForecastTraining.LatestYear(Stored.WithReadings((_, hour) => hour).Meter(Meter)), earlier =>
            new PreparedTraining(earlier, new ForecastOptions()).Fit(spy)
        )!;

    private sealed class Spy : IForecastMethod, IForecastModel
    {
        public TrainingSet? Training { get; private set; }

        public List<ForecastWindow> Windows { get; } = [];

        public string Name => "spy";

        public Type ModelType => typeof(Spy);

        public int ParameterCount => 0;

        public IForecastModel Fit(TrainingSet training, ForecastOptions options)
        {
            Training = training;
            return this;
        }

        public ForecastBand[] Predict(ForecastWindow window, double confidence)
        {
            Windows.Add(window);
            return
            [
                .. Enumerable.Repeat(
                    new ForecastBand(window.Past[^1], window.Past[^1], window.Past[^1] + 2),
                    window.Hours),
            ];
        }

        public ModelDetails Describe() => throw new NotSupportedException();
    }
}
