function [f, about] = optarena_problem(name)
% optarena('problem', name)
    if exist('optarena_gate', 'file') ~= 3
        load_gate(ask_program('library'), ask_program('cache'));
    end
    [id, sizes, facts] = optarena_gate('find', name);
    dim = sizes(1);
    about = struct('dim', dim, 'objectives', sizes(2), 'constraints', sizes(3), ...
                   'lower', facts(1:dim), 'upper', facts(dim + 1:2 * dim), ...
                   'optimum', facts(end), 'optimum_x', facts(2 * dim + 1:3 * dim));
    f = @(x) assess(id, about, x);
end

function [y, g, violation] = assess(id, about, x)
    if isvector(x) && numel(x) == about.dim
        x = x(:).';
    elseif size(x, 2) ~= about.dim
        error('optarena:problem', 'a point has %d numbers, and a matrix a point in each row', about.dim);
    end
    values = optarena_gate('assess', id, x.').';
    y = values(:, 1:about.objectives);
    g = values(:, about.objectives + 1:end - 1);
    violation = values(:, end);
end

% $OPTARENA; else the one that this file was built or installed with; else the PATH's.
function path = ask_program(what)
    here = fileparts(mfilename('fullpath'));
    programs = {getenv('OPTARENA'), fullfile(here, '../../../build/optarena'), ...
                fullfile(here, '../../../../../bin/optarena')};
    programs = [programs(cellfun(@isfile, programs)), {'optarena'}];
    [status, path] = system(['''', strrep(programs{1}, '''', '''\'''''), ''' paths ', what]);
    if status ~= 0
        error('optarena:program', 'cannot find the optarena program; put it on the PATH or set OPTARENA');
    end
    path = strtrim(path);
end
