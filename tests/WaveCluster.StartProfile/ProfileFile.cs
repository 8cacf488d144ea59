using System.IO.Compression;
using System.Reflection;
using System.Reflection.Emit;

namespace WaveCluster.StartProfile;

/// <summary>
/// Writes a list of methods as a MIBC file, which the ReadyToRun compiler reads. That is an assembly whose code does nothing but name
/// them; <c>MIbcProfileParser.cs</c> in the runtime's source describes it.
/// </summary>
internal static class ProfileFile
{
    /// <summary>A group is named by the assemblies that it needs. Every compilation has this one, so none skips the group.</summary>
    private const string GroupName = "System.Private.CoreLib;";

    private const MethodAttributes Global = MethodAttributes.Public | MethodAttributes.Static;

    /// <summary>Only generic methods are listed, since the compiler finds all others by itself.</summary>
    public static void Write(string path, IEnumerable<MethodBase> methods)
    {
        var assembly = new PersistedAssemblyBuilder(new AssemblyName("StartProfile"), typeof(object).Assembly);
        var module = assembly.DefineDynamicModule("StartProfile");
        var group = module.DefineGlobalMethod("Methods", Global, typeof(void), []);
        var list = group.GetILGenerator();
        foreach (var method in methods.Where(IsGeneric))
            Name(method, list, module);
        list.Emit(OpCodes.Ret);

        var groups = module.DefineGlobalMethod("AssemblyDictionary", Global, typeof(void), []).GetILGenerator();
        groups.Emit(OpCodes.Ldstr, GroupName);
        groups.Emit(OpCodes.Ldtoken, group);
        groups.Emit(OpCodes.Pop);
        groups.Emit(OpCodes.Ret);
        module.CreateGlobalFunctions();

        using var image = new MemoryStream();
        assembly.Save(image);
        using var archive = new ZipArchive(File.Create(path), ZipArchiveMode.Create);
        using var entry = archive.CreateEntry($"{Path.GetFileName(path)}.dll", CompressionLevel.SmallestSize).Open();
        image.WriteTo(entry);
    }

    private static bool IsGeneric(MethodBase method) => method.IsGenericMethod || method.DeclaringType is { IsGenericType: true };

    private static void Name(MethodBase method, ILGenerator code, ModuleBuilder module)
    {
        var token = method is ConstructorInfo constructor
            ? module.GetMethodMetadataToken(constructor)
            : module.GetMethodMetadataToken((MethodInfo)method);
        code.Emit(OpCodes.Ldtoken, token);
        code.Emit(OpCodes.Pop);
    }
}
