using System.Runtime.InteropServices;
using System.Text;

namespace StableMatching.Formats.Tables;

/// <summary>
/// The workbook reader tries Excel's built-in password on an encrypted workbook, which opens some that are only
/// protected against changes. On Linux that needs OpenSSL, without which .NET aborts. In a browser it has no
/// ciphers at all.
/// </summary>
internal static class EncryptedWorkbooks
{
    private const int DirectoryEntryBytes = 128;
    private static readonly byte[] StreamName = Encoding.Unicode.GetBytes("EncryptedPackage\0");
    private static readonly string[] OpenSslNames = ["libssl.so.3", "libssl.so.1.1"];

    public static bool CanBeTried =>
        OperatingSystem.IsLinux()
            ? Array.Exists(OpenSslNames, name => NativeLibrary.TryLoad(name, out _))
            : !OperatingSystem.IsBrowser();

    /// <summary>Whether a compound file holds an encrypted .xlsx. Its directory's entries are aligned.</summary>
    public static bool IsOne(InputFile file)
    {
        using var stream = file.Open();
        Span<byte> entry = stackalloc byte[DirectoryEntryBytes];
        while (stream.ReadAtLeast(entry, entry.Length, throwOnEndOfStream: false) == entry.Length)
        {
            if (entry.StartsWith(StreamName))
            {
                return true;
            }
        }

        return false;
    }
}
