namespace WaveCluster.Formats.Times;

/// <summary>The order of the three numbers of a date.</summary>
internal enum DateLayout
{
    DayFirst,
    MonthFirst,
    YearFirst,
}
