using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace WaveCluster.Node.Api;

/// <param name="Pass">Goes in the query of a result file's URL, as <c>?pass=</c>, in place of the token.</param>
internal sealed record FilePass(string Pass, DateTimeOffset ExpiresAt);

/// <summary>Marks a route that a <see cref="FilePass"/> for the study in its <c>id</c> opens.</summary>
internal sealed class OpensToPass;

/// <summary>
/// Issues and checks passes. A link in a browser cannot send the token in a header, and the token must not appear in a URL. So a link
/// carries a pass: a signature, made with the token, that opens one study's result files for an hour on any node of the cluster.
/// </summary>
internal sealed class FilePasses(string? token, TimeProvider clock)
{
    public const string QueryKey = "pass";

    private static readonly TimeSpan Life = TimeSpan.FromHours(1);

    private readonly byte[] key = Encoding.UTF8.GetBytes(token ?? "");

    public FilePass Issue(string study)
    {
        var end = (clock.GetUtcNow() + Life).ToUnixTimeSeconds();
        return new FilePass(PassOf(study, end), DateTimeOffset.FromUnixTimeSeconds(end));
    }

    public bool Opens(string study, string pass) =>
        long.TryParse(pass.Split('.')[0], NumberStyles.None, CultureInfo.InvariantCulture, out var end)
        && clock.GetUtcNow().ToUnixTimeSeconds() < end
        && CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(pass), Encoding.UTF8.GetBytes(PassOf(study, end)));

    private string PassOf(string study, long end)
    {
        var signature = HMACSHA256.HashData(key, Encoding.UTF8.GetBytes($"result files until {end} of {study}"));
        return $"{end}.{Convert.ToHexStringLower(signature)}";
    }
}
