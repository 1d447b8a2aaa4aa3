namespace StableMatching.App;

/// <summary>Takes files in, and gives them their roles. Each is new, or a newer version of one that is there.</summary>
internal sealed class FileIntake(Visit visit)
{
    private readonly List<string> said = [];
    private PageState state = visit.State;

    private bool HasHosts => state.Files.Any(file => file.Role == Role.Hosts);

    private PageFile[] UsersFiles => [.. state.Files.Where(file => !EditTable.IsMadeOnPage(file))];

    /// <summary>
    /// How much of a list its newer version has. What has been published must not be lost to a guess.
    /// </summary>
    private double ShareToReplace => LaterRound.IsOn(state) ? 1 : RoleGuess.Most;

    /// <summary>A file that comes with a role keeps it.</summary>
    public PageState Add(PageFile[] added)
    {
        Array.ForEach(added, Admit);
        return Settled();
    }

    /// <summary>The newer file may be on the page already.</summary>
    public PageState Replace(PageFile older, PageFile newer)
    {
        state = state.WithoutFiles(file => file.Id == newer.Id);
        Swap(older, newer with { IsSetAside = false, Replaced = null });
        return Settled();
    }

    /// <summary>Takes back a replacement that was guessed, and treats the newer file as a further one.</summary>
    public PageState KeepBoth(PageFile newer, ReplacedFile older)
    {
        Swap(newer, older.File);
        RestoreCorrections(older);
        said.Clear();
        var role = newer.Role == Role.Applicants ? Role.Add : newer.Role;
        var further = newer with
        {
            Role = role is { } wanted && RoleGuess.MayRepeat(wanted) ? role : null,
            Replaced = null,
        };
        state = state.WithFile(FileNames.Unique(further, state.Files));
        return Settled();
    }

    /// <summary>A file that had the role loses it. If the two were the two sides, they change places.</summary>
    public PageState Give(PageFile file, Role? role)
    {
        var former =
            role is { } only && !RoleGuess.MayRepeat(only)
                ? state.Files.FirstOrDefault(each => each.Role == only)
                : null;
        var changesSides = (file.Role, role) is (Role.Applicants, Role.Hosts) or (Role.Hosts, Role.Applicants);
        if (former is not null && former != file)
        {
            ForgetSettingsOf(former);
            Change(former, former with { Role = changesSides ? file.Role : null, Replaced = null });
        }

        if (role != file.Role)
        {
            ForgetSettingsOf(file);
        }

        Change(file, file with { Role = role, IsSetAside = role is null, Replaced = null });
        return Settled();
    }

    public PageState Remove(PageFile file)
    {
        ForgetSettingsOf(file);
        state = state.WithoutFiles(each => each == file);
        return Settled();
    }

    private void RestoreCorrections(ReplacedFile older)
    {
        if (older.Corrections is not { } former)
        {
            return;
        }

        var table = EditTable.Corrections;
        var fileColumn = Array.IndexOf(table.Header, "file");
        var ofOlder = table
            .Rows(visit.In(state with { Files = [former] }))
            .Where(row => row[fileColumn] == older.File.Name);
        var now = visit.In(state);
        state = table.With(now, [.. ofOlder.UnionBy(table.Rows(now), row => string.Join('\t', row))]);
    }

    private void Admit(PageFile file)
    {
        PageFile[] rivals = [.. state.Files.Where(each => file.Role is null || each.Role == file.Role)];
        if (file.Role is not null && rivals.Any(each => visit.Store[each.Id].SequenceEqual(visit.Store[file.Id])))
        {
            said.Add($"“{file.Name}” is already there.");
            return;
        }

        var older = rivals
            .Intersect(visit.State.Files)
            .Where(each => IsOlderVersion(each, file))
            .OrderBy(each => each.Name != file.Name)
            .ThenBy(each => each.Role is null)
            .FirstOrDefault();
        if (older is not null)
        {
            var corrections = state.Files.FirstOrDefault(EditTable.Corrections.Holds);
            Swap(
                older,
                file with
                {
                    Replaced = new(
                        older with
                        {
                            Replaced = null,
                        },
                        corrections is null ? null : corrections with { Replaced = null }
                    ),
                }
            );
            return;
        }

        var further = FileNames.Unique(file, state.Files);
        state = state.WithFile(further);
        if (further.Name != file.Name)
        {
            said.Add($"There is a “{file.Name}” already, so this one is called “{further.Name}”.");
        }
        else if (file.Role is not null)
        {
            said.Add($"Added “{file.Name}”.");
        }
    }

    private bool IsOlderVersion(PageFile older, PageFile newer)
    {
        var isCopy = FileNames.AreOfOneFile(older.Name, newer.Name);
        if (EditTable.IsMadeOnPage(older))
        {
            return older.Name == newer.Name
                && visit.Sketch(newer).Main?.HasColumnsOf(visit.Sketch(older).Main!) == true;
        }

        if ((visit.Sketch(older).Main, visit.Sketch(newer).Main) is not ({ Rows: > 0 } before, { } after))
        {
            return isCopy;
        }

        var hasSameColumns = after.HasColumnsOf(before);
        var share = before.ShareOfPeopleIn(after);
        if (older.Role is Role.Rules or Role.Corrections or Role.Never)
        {
            // The first column of rules holds no people, and two lists of conflicts may be about the same ones.
            return isCopy && before.ShareOfRowsIn(after) >= ShareToReplace;
        }

        if (visit.Sketch(newer).EvidentRole is Role.Rules or Role.Corrections or Role.Never)
        {
            return isCopy && older.Role is null;
        }

        if (older.Role == Role.Add && share < ShareToReplace)
        {
            return false;
        }

        // Downloads of different things often share a name, and so do late answers with the first ones.
        var isSameKind = before.SeemsToChoose == after.SeemsToChoose && before.HasCapacities == after.HasCapacities;
        var isOtherSide = before.Chooses(after) && after.Chooses(before) && !before.Chooses(before);
        return (isCopy, hasSameColumns) switch
        {
            _ when isOtherSide && share < RoleGuess.Most => false,
            (true, true) when older.Role != Role.Applicants => true,
            (true, true) => share >= RoleGuess.Most
                || (older.Name == newer.Name && (share > 0 || before.PeopleCount == 0)),
            (true, false) => share >= RoleGuess.Most && (isSameKind || older.Name == newer.Name),
            (false, true) => share >= RoleGuess.Most && older.Role is not null && !AreCalledOpposite(older, newer),
            _ => false,
        };
    }

    private bool AreCalledOpposite(PageFile one, PageFile other) =>
        HeaderWords.SideOf(visit.Sketch(one).Words) is { } side
        && HeaderWords.SideOf(visit.Sketch(other).Words) == side.Other()
        && visit.Sketch(one).Main?.IsGrid == true;

    /// <summary>Its stated columns would be wrong for the next file to have its role.</summary>
    private void ForgetSettingsOf(PageFile file)
    {
        var without = Refitting.Without(state, file.Role);
        if (without.Reading.Count < state.Reading.Count)
        {
            said.Add($"What you had set about the columns of “{file.Name}” is cleared. Replacing a file keeps that.");
        }

        state =
            file.Role == Role.Applicants && state.Job != Job.Rooms ? without.With(ReadSettings.People, null) : without;
    }

    private void Change(PageFile before, PageFile after) =>
        state = state with { Files = [.. state.Files.Select(file => file == before ? after : file)] };

    private void Swap(PageFile older, PageFile newer)
    {
        newer = newer with { Role = newer.IsSetAside ? null : older.Role };
        newer = EditTable.IsMadeOnPage(older)
            ? newer with
            {
                Name = older.Name,
            }
            : FileNames.Unique(newer, state.Files.Except([older]));
        Change(older, newer);
        said.Add(
            older.Name == newer.Name
                ? $"The new “{newer.Name}” replaces the old one."
                : $"“{newer.Name}” replaces “{older.Name}”."
        );
        state = new Refitting(visit, older, newer, said).Apply(state);
        SetAsideAnswersIn(newer);
    }

    /// <summary>A fresh export holds the answers that came late too.</summary>
    private void SetAsideAnswersIn(PageFile newer)
    {
        if (newer.Role != Role.Applicants || visit.Sketch(newer).Main is not { } answers)
        {
            return;
        }

        foreach (var late in UsersFiles.Where(file => file.Role == Role.Add))
        {
            if (visit.Sketch(late).Main?.ShareOfRowsIn(answers) == 1)
            {
                Change(late, late with { Role = null, IsSetAside = true });
                said.Add($"It has every answer in “{late.Name}” too, so that file is no longer used.");
            }
        }
    }

    private PageState Settled()
    {
        var files = Array.FindAll(UsersFiles, file => !file.IsSetAside);
        if (files.Any(file => file.Role is null))
        {
            var roles = RoleGuess.For(
                Array.ConvertAll(files, visit.Sketch),
                files.Select(file => file.Role),
                state.Job
            );
            var changes = files.Zip(roles).Where(each => each.First.Role != each.Second);

            // Whether the applicants list each other depends on whether another file holds hosts.
            foreach (var (file, role) in changes.OrderBy(each => each.Second == Role.Applicants))
            {
                Take(file, role);
            }
        }

        // The page's own rows have the last word.
        state = state with { Files = [.. state.Files.OrderBy(EditTable.IsMadeOnPage)] };
        visit.Notice = said.Count > 0 ? string.Join(' ', said) : visit.Notice;
        return state;
    }

    private void Take(PageFile file, Role? role)
    {
        Change(file, file with { Role = role });
        if (role == Role.Add && file.Role is null && visit.State.Files.Any(each => each.Role == Role.Applicants))
        {
            said.Add($"“{file.Name}” is added to the answers that you had.");
        }

        // Numbered applicants seem to list each other, since their hosts have the same numbers.
        if (role == Role.Applicants && visit.Sketch(file) is { Tables: [var table] } && !HasHosts)
        {
            var listsItself = table.Chooses(table) && !table.Own.Any(column => column.CountsRows);
            state = listsItself ? state.With(ReadSettings.People, "") : state;
        }
    }
}
