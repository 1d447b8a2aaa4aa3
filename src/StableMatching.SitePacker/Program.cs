using StableMatching.SitePacker;

if (args is not [var scripts, var site])
{
    Console.Error.WriteLine("Give the folder of the site's scripts, and the published wwwroot.");
    return 2;
}

var framework = Path.Join(site, "_framework");
new Site(scripts, framework).WriteTo(site);
Directory.Delete(framework, recursive: true);
return 0;
