using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using WaveCluster.Runtime.Clustering;

namespace WaveCluster.Node.Settings;

/// <summary>Reads certificates in PEM.</summary>
public static class Certificates
{
    /// <exception cref="FormatException">The text holds no certificate.</exception>
    public static X509Certificate2Collection ParseAuthorities(string pem)
    {
        var authorities = new X509Certificate2Collection();
        try
        {
            authorities.ImportFromPem(pem);
        }
        catch (CryptographicException)
        {
            authorities.Clear();
        }

        return authorities.Count > 0 ? authorities : throw new FormatException("The file holds no certificate in PEM.");
    }

    /// <exception cref="FormatException">The text does not hold a certificate and its key.</exception>
    internal static X509Certificate2 ParseWithKey(string pem)
    {
        try
        {
            // Windows can use a key for TLS only if it was loaded from PKCS #12.
            using var certificate = X509Certificate2.CreateFromPem(pem, pem);
            return X509CertificateLoader.LoadPkcs12(certificate.Export(X509ContentType.Pkcs12), password: null);
        }
        catch (Exception error) when (error is CryptographicException or ArgumentException)
        {
            throw new FormatException("The file must hold a certificate and its private key, both in PEM.");
        }
    }

    internal static NodeIdentity? ReadIdentity(SettingValues values)
    {
        if (values.Has(Setting.Certificate) != values.Has(Setting.Authority))
            values.Fault("--certificate and --ca go together. Give both or neither.");

        var certificate = values.GetFile(Setting.Certificate, ParseWithKey);
        if (values.GetFile(Setting.Authority, ParseAuthorities) is not { } authorities || certificate is null)
            return null;

        var identity = new NodeIdentity(certificate, authorities);
        if (!identity.Trusts(certificate))
            values.Fault($"--certificate was not signed by --ca, or is out of date (it ends on {certificate.NotAfter:yyyy-MM-dd}).");
        return identity;
    }
}
