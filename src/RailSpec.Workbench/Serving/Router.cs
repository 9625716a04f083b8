using Microsoft.AspNetCore.Http;

namespace RailSpec.Workbench;

/// <summary>Turns an address into a page or a download, and whatever goes wrong into a page that says so.</summary>
internal static class Router
{
    public static Reply Answer(Shelf shelf, Address address)
    {
        if (shelf.Errors.Count > 0)
        {
            return Shown(shelf, address, ErrorPages.OfSpecs(shelf.Errors), StatusCodes.Status409Conflict);
        }

        try
        {
            var page = PageAt(shelf, address.With(Address.FormatFlag, null));
            return address[Address.FormatFlag] is { } format
                ? Downloads.Of(page, format, shelf.Options)
                : Shown(shelf, address, page, StatusCodes.Status200OK);
        }
        catch (Exception error)
        {
            var (status, title, message) = error switch
            {
                NotInCatalogueException => (StatusCodes.Status404NotFound, "Not found", error.Message),
                CheckRefusedException or FormatException or InvalidDataException or IOException => (
                    StatusCodes.Status400BadRequest,
                    "That cannot be done",
                    error.Message
                ),
                _ => (StatusCodes.Status500InternalServerError, "Something went wrong", OwnFault.Describe(error, "this page")),
            };
            return Shown(shelf, address, ErrorPages.Of(address, title, message), status);
        }
    }

    public static Reply TookTooLong(Shelf shelf, Address address) =>
        Shown(
            shelf,
            address,
            ErrorPages.Of(address, "That took too long", "State more of the inputs, or use the command line, which has no time limit."),
            StatusCodes.Status503ServiceUnavailable
        );

    private static Reply Shown(Shelf shelf, Address address, Page page, int status) =>
        new(status, "text/html; charset=utf-8", Layout.Of(page, address, shelf).ToBytes());

    private static Page PageAt(Shelf shelf, Address address) =>
        (address.Kind, address.Subject) switch
        {
            ("", "") => StartPage.Of(shelf, address),
            ("select", "") => new SelectPage(shelf, address).ToPage(),
            ("job", "") => new JobPage(shelf, address).ToPage(),
            ("run", not "") => new RunPage(shelf, new(shelf, address)).ToPage(),
            ("why", not "") => new WhyPage(new(shelf, address), address[WhyPage.Flag] ?? "").ToPage(),
            ("solve", not "") => new SolvePage(shelf, address).ToPage(),
            ("show" or "table" or "data" or "report" or "verify", not "") => new DocumentPages(shelf, address).ToPage(),
            _ => throw new NotInCatalogueException($"There is no page '{address.Path}'."),
        };
}
