namespace StableMatching.App;

/// <summary>
/// The headers that the user has ticked on the Send step. Any that the files no longer have are passed over.
/// </summary>
internal sealed record PickedColumns(IReadOnlyList<string> OfApplicants, IReadOnlyList<string> OfHosts);

/// <summary>Which columns go into what is sent: those ticked, or else those stated, or else the obvious ones.</summary>
internal sealed class ColumnPicks(Visit visit)
{
    private readonly LoadedMarket loaded = visit.Loaded;

    /// <summary>The state in which the picked columns are carried, as the command's options would carry them.</summary>
    public PageState State =>
        visit
            .State.With(ReadSettings.Carry, ReferenceTo(Side.Applicants))
            .With(ReadSettings.HostCarry, ReferenceTo(Side.Hosts));

    public static SavedColumns ToSave(PageState state) =>
        new(
            state.Reading.GetValueOrDefault(ReadSettings.Carry.Key),
            state.Reading.GetValueOrDefault(ReadSettings.HostCarry.Key),
            state.Picked is { } picked ? (picked.OfApplicants, picked.OfHosts) : null
        );

    public static PageState Restored(PageState state, SavedColumns saved) =>
        state.With(ReadSettings.Carry, saved.Carry).With(ReadSettings.HostCarry, saved.HostCarry) with
        {
            Picked = saved.Ticked is var (ofApplicants, ofHosts) ? new(ofApplicants, ofHosts) : null,
        };

    /// <summary>A roommate's columns are another person's, so they are not offered as the partner's.</summary>
    public SpareColumn[] Offered(Side side) =>
        side == Side.Hosts ? (loaded.Market.IsRoommates ? [] : loaded.Spare.OfHosts) : loaded.Spare.OfApplicants;

    public SpareColumn[] Picked(Side side)
    {
        var ticked = side == Side.Hosts ? visit.State.Picked?.OfHosts : visit.State.Picked?.OfApplicants;
        var stated = loaded.Market.Carried(side).Select(column => column.Header).ToArray();
        var headers = ticked ?? (stated.Length > 0 ? stated : null);
        return Array.FindAll(Offered(side), column => headers?.Contains(column.Header) ?? IsObvious(side, column));
    }

    private string? ReferenceTo(Side side)
    {
        // What was stated stands until the user picks, even a column that is not offered.
        var setting = SettingCatalogue.Find((side == Side.Hosts ? ReadSettings.HostCarry : ReadSettings.Carry).Key)!;
        if (visit.State.Picked is null && visit.State.ValueOf(setting) is { } stated)
        {
            return stated;
        }

        return Picked(side) is [_, ..] picked ? string.Join(',', picked.Select(column => column.Reference)) : null;
    }

    /// <summary>A host's e-mail address would go out to everyone placed there, so that is left to the user.</summary>
    private bool IsObvious(Side side, SpareColumn column) =>
        column.Purpose switch
        {
            ColumnPurpose.Name or ColumnPurpose.Surname => ColumnPurposes.AreCodes(loaded.Market[side].Names),
            ColumnPurpose.Title or ColumnPurpose.Arrangement => side == Side.Hosts,
            ColumnPurpose.Id => side == Side.Applicants,
            ColumnPurpose.Post => true,
            ColumnPurpose.Email or ColumnPurpose.ParentsName => side == Side.Applicants,
            _ => false,
        };
}
