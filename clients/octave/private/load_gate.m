function load_gate(library, cache)
% Puts optarena_gate on the path, and has it load the library. It is built once for each version
% of the interpreter and of its source, under another name first, since processes share the cache.
    source = fullfile(fileparts(fileparts(mfilename('fullpath'))), 'optarena_gate.c');
    text = double([version(), computer(), fileread(source)]);
    if isempty(cache)
        cache = tempname();
    end
    folder = fullfile(cache, sprintf('mex-%.0f', sum(text .* (1:numel(text)))));
    name = ['optarena_gate.', mexext()];

    if ~exist(fullfile(folder, name), 'file')
        [~, ~] = mkdir(folder);
        work = tempname(folder);
        mkdir(work);
        before = cd(work);
        back = onCleanup(@() cd(before));
        build(source, name, folder);
        clear back
        delete(fullfile(work, 'optarena_gate.*'));
        [~, ~] = rmdir(work);
    end
    addpath(folder);
    optarena_gate('load', library);
end

% No path of the user's reaches the shell that builds it.
function build(source, name, folder)
    file = fopen('optarena_gate.c', 'w');
    fwrite(file, fileread(source));
    fclose(file);
    if ~in_octave()
        mex('-silent', 'optarena_gate.c', '-ldl');
        movefile(name, folder);
        return
    end
    [output, status] = mkoctfile('--mex', 'optarena_gate.c');
    if status ~= 0 || rename(name, fullfile(folder, name)) ~= 0
        error('optarena:mex', 'cannot build the MEX file, which needs octave-dev: %s', output);
    end
end
