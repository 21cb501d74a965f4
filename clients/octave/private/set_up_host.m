function facts = set_up_host()
% Loads the toolboxes and the gate, and returns the host's first answer. The statistics package
% goes to the end of the path, since it would replace mean and std by slower ones.
    facts = {['version MATLAB ', version()]};
    if in_octave()
        facts = {['version Octave ', version()]};
        crash_dumps_octave_core(false);
        before = strsplit(path(), pathsep());
        try
            pkg('load', 'statistics');
            added = strsplit(path(), pathsep());
            added = added(~ismember(added, before));
            addpath(added{:}, '-end');
            package = pkg('list', 'statistics');
            facts{1} = [facts{1}, ' with statistics ', package{1}.version];
        catch
        end
    end
    addpath(fullfile(fileparts(fileparts(mfilename('fullpath'))), 'toolbox'), '-end');
    addpath(pwd());
    try
        if ~isempty(getenv('OPTARENA_LIBRARY'))
            load_gate(getenv('OPTARENA_LIBRARY'), getenv('OPTARENA_CACHE'));
            facts{end + 1} = 'library';
        end
    catch failure
        disp(failure.message);
    end
end
