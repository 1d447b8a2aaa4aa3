namespace StableMatching.App;

/// <summary>Tells the Files step which files the job usually has, or what its example is about.</summary>
internal static class JobGuide
{
    public static Html Show(Visit visit)
    {
        var job = visit.State.Job;
        if (JobExample.All[job].IsOpen(visit))
        {
            return Example(job);
        }

        var description = JobCatalogue.Of(job);
        if (visit.State.Files.Count > 0)
        {
            return $"""
                <details class="guide"><summary>Which files do I need?</summary>{UsualFiles(description)}</details>
                """;
        }

        return $"""
            <section class="card guide" aria-labelledby="guide-title">
              <h2 id="guide-title">{StartStep.Picture(description)}{description.Title}</h2>
              {UsualFiles(description)}
            </section>
            """;
    }

    private static Html UsualFiles(JobDescription description) =>
        $"""
            <ul>{Html.Each(description.UsualFiles, file => $"<li><b>{file.Name}</b>: {file.Holds}.</li>")}</ul>
            <p class="quiet">{(description.UsualFiles.Length > 1 ? "Add them all at once, under any names. " : "")}
              Nothing to add yet? {StartStep.TemplateButton(description.Job)}</p>
            """;

    private static Html Example(Job job) =>
        $"""
            <section class="card guide" aria-labelledby="guide-title">
              <h2 id="guide-title">{StartStep.Picture(JobCatalogue.Of(job))}An example, with made-up people</h2>
              <p>{JobExample.All[job].Story}</p>
              <p class="row quiet">Download its files: {Html.Each(JobExample.All[job].AllNames, name => $"""
                  <button type="button" class="link" data-download="{name}?job={job.Keyword()}"
                    aria-label="Download {name}">{name}</button>
                  """)}</p>
            </section>
            """;
}
