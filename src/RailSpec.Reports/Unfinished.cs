namespace RailSpec.Reports;

/// <summary>The drafts, temporary folders and browsers of work in hand, which an interrupted program would leave behind.</summary>
public static class Unfinished
{
    private static readonly List<Action> CleanUps = [];

    /// <summary>Removes them all. Call it when the program is about to be ended by a signal.</summary>
    public static void Discard()
    {
        lock (CleanUps)
        {
            Enumerable.Reverse(CleanUps).ToList().ForEach(Quietly);
        }
    }

    /// <summary>Makes something, uses it and removes it. A signal cannot fall between the making and the promise to remove.</summary>
    internal static TResult Using<T, TResult>(Func<T> make, Func<T, TResult> use, Action<T> remove)
    {
        T made;
        Action cleanUp;
        lock (CleanUps)
        {
            made = make();
            cleanUp = () => remove(made);
            CleanUps.Add(cleanUp);
        }

        try
        {
            return use(made);
        }
        finally
        {
            Quietly(cleanUp);
            lock (CleanUps)
            {
                CleanUps.Remove(cleanUp);
            }
        }
    }

    private static void Quietly(Action cleanUp)
    {
        try
        {
            cleanUp();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or InvalidOperationException)
        {
            // Another program may hold the file. That must not hide the result, or the error that led here.
        }
    }
}
