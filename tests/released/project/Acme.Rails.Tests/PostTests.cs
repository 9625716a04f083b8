using RailSpec;
using Xunit;

namespace Acme.Rails.Tests;

public class PostTests
{
    [Theory]
    [InlineData(4, Verdict.Pass)]
    [InlineData(6, Verdict.Fail)]
    public void TheLightPostCarriesShortSpans(double feet, Verdict verdict)
    {
        var result = AcmePosts.Post.Evaluate(
            new()
            {
                section = AcmePosts.Section.Light,
                height = Length.Inches(42),
                spacing = Length.Feet(feet),
            }
        );

        Assert.Equal(verdict, result.Verdict);
    }
}
