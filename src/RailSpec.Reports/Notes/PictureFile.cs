using System.Buffers.Binary;
using RailSpec.Reports.Documents;

namespace RailSpec.Reports.Notes;

/// <summary>Reads a PNG or JPEG file, which it knows by its content.</summary>
internal static class PictureFile
{
    private const int MostMegabytes = 20;

    private static ReadOnlySpan<byte> PngStart => [0x89, 0x50, 0x4E, 0x47, 0x0D, 0x0A, 0x1A, 0x0A];

    private static ReadOnlySpan<byte> JpegStart => [0xFF, 0xD8];

    private static ReadOnlySpan<byte> JpegEnd => [0xFF, 0xD9];

    /// <exception cref="InvalidDataException">It is no such picture, or is cut short or too large.</exception>
    public static Picture Read(string path, string caption)
    {
        // A pipe or a device has no length, and reading one might never end.
        var bytes = new FileInfo(AtomicFile.Target(path)).Length switch
        {
            0 => [],
            > MostMegabytes << 20 => throw new InvalidDataException($"It is over {MostMegabytes} MB. Save it smaller."),
            _ => File.ReadAllBytes(path),
        };
        var (type, size) =
            bytes.AsSpan().StartsWith(PngStart) ? ("image/png", PngSize(bytes))
            : bytes.AsSpan().StartsWith(JpegStart) ? ("image/jpeg", JpegSize(bytes))
            : throw new InvalidDataException("It is not a PNG or JPEG file. Save it as one.");
        return size is ( > 0 and var width, > 0 and var height)
            ? new(bytes, type, width, height, caption)
            : throw new InvalidDataException("The file is damaged or cut short. Save it again.");
    }

    private static (int Width, int Height)? PngSize(ReadOnlySpan<byte> file) =>
        file.Length > 24 && file[12..].StartsWith("IHDR"u8) && file.LastIndexOf("IEND"u8) > 0
            ? (BinaryPrimitives.ReadInt32BigEndian(file[16..]), BinaryPrimitives.ReadInt32BigEndian(file[20..]))
            : null;

    // The size is in the frame header. Each segment before that states its own length.
    private static (int Width, int Height)? JpegSize(ReadOnlySpan<byte> file)
    {
        for (var rest = file[2..]; rest is [0xFF, var marker, ..] && rest.Length > 9;)
        {
            if (marker is >= 0xC0 and <= 0xCF and not (0xC4 or 0xC8 or 0xCC))
            {
                return rest.LastIndexOf(JpegEnd) > 0
                    ? (BinaryPrimitives.ReadUInt16BigEndian(rest[7..]), BinaryPrimitives.ReadUInt16BigEndian(rest[5..]))
                    : null;
            }

            var length = marker == 0xFF ? 1 : 2 + BinaryPrimitives.ReadUInt16BigEndian(rest[2..]);
            rest = rest[Math.Min(length, rest.Length)..];
        }

        return null;
    }
}
