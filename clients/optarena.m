function result = optarena(command, varargin)
% The Octave and MATLAB side of optarena's line protocol. Standard output belongs to it, so
% print with fprintf(2, ...).
%
%   run = optarena('start', defaults)      seeds rand and randn; run has the fields lower, upper,
%                                          dim, evals, objectives and those of the struct defaults
%   scores = optarena('evaluate', points)  a row for each row of points: violation, objectives.
%                                          Ends the program when the budget is spent.
%   optarena('serve', description, fun)    offers a problem; see "optarena new problem FILE.m"
    switch command
        case 'start'
            result = start(varargin{:});
        case 'evaluate'
            send('evaluate', varargin{1}.');
            [~, rest] = receive();
            result = reshape(sscanf(rest, '%f'), [], size(varargin{1}, 1)).';
        case 'serve'
            serve(varargin{:});
        otherwise
            error('optarena: unknown command %s', command);
    end
end

function run = start(run)
    [word, rest] = receive();
    while ~strcmp(word, 'start')
        if strcmp(word, 'parameter')
            [word, rest] = strtok(rest);
            if ~isfield(run, word)
                error('optarena: unknown parameter %s', word);
            end
        end
        run.(word) = sscanf(rest, '%f').';
        [word, rest] = receive();
    end
    run.dim = numel(run.lower);
    rng(mod(run.seed, 2^32));
end

function serve(description, fun)
    while true
        [word, rest] = receive();
        if strcmp(word, 'describe')
            fprintf('%s\n', description{:});
            send('end', []);
        elseif strcmp(word, 'evaluate')
            send('values', fun(sscanf(rest, '%f').'));
        elseif strcmp(word, 'parameter')
            error('optarena: unknown parameter %s', strtok(rest));
        end
    end
end

function send(word, numbers)
    fprintf('%s%s\n', word, sprintf(' %.17g', numbers));
    if exist('OCTAVE_VERSION', 'builtin')
        fflush(stdout);
    end
end

% fgetl would wait for the character after the line.
function [word, rest] = receive()
    try
        [word, rest] = strtok(input('', 's'));
    catch
        word = 'stop';
    end
    if isempty(word) || strcmp(word, 'stop')
        exit(0);
    end
end
