using System.Runtime.CompilerServices;

namespace RailSpec;

/// <summary>Lets a walk follow a chain of thousands of steps, which is deeper than one thread's stack.</summary>
internal static class StackGuard
{
    public static bool HasRoom => RuntimeHelpers.TryEnsureSufficientExecutionStack();

    /// <summary>Goes on with the work on a fresh thread, and waits for it.</summary>
    public static TResult OnNewStack<T, TResult>(Func<T, TResult> work, T argument) =>
        Task
            .Factory.StartNew(() => work(argument), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)
            .GetAwaiter()
            .GetResult();
}
