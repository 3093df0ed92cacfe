using System.Text.Json.Nodes;
using EnergyFunctions.App.Json;
using EnergyFunctions.App.Report.Blocks;
using EnergyFunctions.App.Results;
using EnergyFunctions.App.Sites;
using EnergyFunctions.Cli.Client;
using Spectre.Console;

namespace EnergyFunctions.Cli.Commands;

/// <summary>Prints an analysis: with colour and rules on a terminal, as plain text when piped.</summary>
internal sealed class ResultPrinter(TextWriter output, bool styled)
{
    private readonly IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
    {
        Out = new AnsiConsoleOutput(output),
        Ansi = styled ? AnsiSupport.Detect : AnsiSupport.No,
        ColorSystem = styled ? ColorSystemSupport.Detect : ColorSystemSupport.NoColors,
    });

    public void Print(SiteStatus status, IReadOnlyList<MeterResults> meters, JsonNode? total, string? reportPath)
    {
        foreach (var file in status.Files.Where(file => file.Error is not null || file.Notes.Count > 0))
        {
            Line(
                file.Error is null ? $"{file.Name}:" : $"{file.Name} was rejected: {file.Error}",
                file.Error is null ? Style.Plain : new Style(Color.Red));
            file.Notes.ToList().ForEach(note => Line($"  {note}", new Style(Color.Grey)));
        }

        status.Assumptions.ToList().ForEach(assumption => Line(assumption, new Style(Color.Grey)));
        foreach (var results in meters)
        {
            PrintMeter(status.Meters.First(meter => meter.Name == results.Name), results);
        }

        if (total is not null && meters.Count > 1)
        {
            PrintTotal(total);
        }

        if (reportPath is not null)
        {
            output.WriteLine($"\nThe report is {reportPath}, with the workbook and the CSVs beside it.");
        }
    }

    private static double Number(JsonNode? node) => node?.GetValue<double>() ?? double.NaN;

    /// <summary>A file's own text reaches the terminal through notes, and must not steer it.</summary>
    private static string Inert(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

    private void PrintMeter(MeterStatus meter, MeterResults results)
    {
        output.WriteLine();
        Line(
            $"{meter.Name} ({meter.Unit} by the {ApiJson.NameOf(meter.Resolution)}), baseline {meter.Baseline}",
            new Style(decoration: Decoration.Bold));
        var models = results
            .Models?["models"]?.AsArray()
            .OfType<JsonNode>()
            .ToLookup(model => $"{model["state"]}" == "fitted");
        if (models?[true].Any() == true)
        {
            console.Write(Ranking(models[true], (string?)results.Savings?["model"] ?? meter.Model));
        }

        foreach (
            var reason in models?[false].GroupBy(model => $"{model["reason"]}", model => $"{model["model"]}") ?? [])
        {
            Line($"Not fitted, {string.Join(", ", reason)}: {reason.Key}", new Style(Color.Grey));
        }

        meter.Warnings.ToList().ForEach(warning => Line($"Warning: {warning}", new Style(Color.Yellow)));
        if (results.Savings is not { } savings)
        {
            Line($"No savings: {results.NoSavings}", Style.Plain);
            return;
        }

        Line(
            $"Savings {savings["from"]} to {savings["to"]}: {Figures.Amount(Number(savings["savings"]))} {meter.Unit} "
            + $"({Figures.Percent(Number(savings["fraction"]))})",
            new Style(decoration: Decoration.Bold));
        Line(
            $"{Figures.Level(Number(savings["confidence"]))} interval ({savings["uncertainty"]}): "
            + $"{Figures.Amount(Number(savings["low"]))} to {Figures.Amount(Number(savings["high"]))} {meter.Unit}",
            Style.Plain);
        foreach (var adjustment in savings["adjustments"]?.AsArray() ?? [])
        {
            var amount = Figures.Amount(Number(adjustment!["amount"]));
            Line(
                $"The baseline includes {amount} {meter.Unit} for the adjustment '{adjustment["name"]}'.",
                Style.Plain);
        }

        PrintValues(savings);
        Line($"{savings["verdict"]?["summary"]}", Style.Plain);
    }

    private void PrintTotal(JsonNode total)
    {
        output.WriteLine();
        Line("The whole site", new Style(decoration: Decoration.Bold));
        PrintValue("Energy saved", total, energy => $"{Figures.Amount(energy)} {total["unit"]}");
        PrintValues(total);
        foreach (var note in total["notes"]!.AsArray())
        {
            Line($"{note}", new Style(Color.Grey));
        }
    }

    private void PrintValues(JsonNode savings)
    {
        PrintValue("Money saved", savings["cost"], cost => Figures.Money(cost, (string?)savings["currency"]));
        PrintValue("Carbon avoided", savings["co2Kg"], Figures.Carbon);
    }

    private void PrintValue(string label, JsonNode? value, Func<double, string> write)
    {
        if (value?["savings"] is { } saved)
        {
            var limits = $"{write(Number(value["low"]))} to {write(Number(value["high"]))}";
            Line($"{label}: {write(Number(saved))} ({limits})", Style.Plain);
        }
    }

    private Table Ranking(IEnumerable<JsonNode> models, string? selected)
    {
        var table = new Table { Border = styled ? TableBorder.Rounded : TableBorder.None }.AddColumns("Model", "Rows");
        foreach (var heading in (string[])["Held-out CV(RMSE)", "By day", "Bias", "Fit R2"])
        {
            table.AddColumn(heading, column => column.RightAligned());
        }

        foreach (var model in models)
        {
            var validation = model["validation"];
            var isSelected = $"{model["model"]}" == selected;
            string[] cells =
            [
                $"{model["model"]}{(isSelected ? " *" : "")}",
                $"{model["resolution"]}",
                Figures.Percent(Number(validation?["cvRmse"])),
                Figures.Percent(Number(validation?["dailyCvRmse"])),
                Figures.Percent(Number(validation?["nmbe"])),
                Figures.Ratio(Number(model["fit"]?["r2"])),
            ];
            table.AddRow(
                cells.Select(cell => new Text(Inert(cell), isSelected ? new Style(Color.Green) : Style.Plain)));
        }

        return table;
    }

    /// <summary>Piped lines are left whole, so that they can be searched.</summary>
    private void Line(string text, Style style)
    {
        if (styled)
        {
            console.Write(new Text(Inert(text), style));
            console.WriteLine();
        }
        else
        {
            output.WriteLine(Inert(text));
        }
    }
}
