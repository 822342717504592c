using System.Globalization;

namespace ExamPlatform.Formats;

internal static class SettingsReader
{
    public static void Read(ReadOptions options, InputSettings settings, ReportBuilder report)
    {
        var row = new Row(report.About("options"), 0, []);
        var given = options.Settings.Select(pair => (pair.Key, pair.Value)).ToList();
        if (options.Periods is { } periods)
        {
            given.Add(("periods", periods.ToString(CultureInfo.InvariantCulture)));
        }

        foreach (var (name, value) in given)
        {
            if (Array.Find(KnownSettings.All, setting => Names.Key(setting.Name) == Names.Key(name)) is { } known)
            {
                known.Read(row.Holding(value, name), settings);
            }
            else
            {
                row.Refuse($"There is no setting {Names.Quote(name)}.");
            }
        }

        settings.Objective = options.Objective ?? settings.Objective;
    }
}
