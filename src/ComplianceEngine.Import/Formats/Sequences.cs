namespace ComplianceEngine.Import.Formats;

internal static class Sequences
{
    /// <summary>Cuts a sequence into runs, between each two neighbours that are apart.</summary>
    public static List<List<T>> SplitBetween<T>(this IEnumerable<T> items, Func<T, T, bool> areApart)
    {
        var runs = new List<List<T>>();
        List<T>? run = null;
        foreach (var item in items as List<T> ?? [.. items])
        {
            if (run is null || areApart(run[^1], item))
            {
                runs.Add(run = []);
            }

            run.Add(item);
        }

        return runs;
    }

    /// <summary>A stable sort that is quick for what most of a page is: already in order.</summary>
    public static List<T> InOrderOf<T>(this IEnumerable<T> items, Func<T, double> key)
    {
        List<T> list = [.. items];
        for (var at = 1; at < list.Count; at++)
        {
            if (key(list[at]) < key(list[at - 1]))
            {
                return [.. list.OrderBy(key)];
            }
        }

        return list;
    }
}
