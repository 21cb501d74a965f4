function optarena_host()
% Runs an existing .m file for optarena; harness/plugin/existing/host.h has the messages.
    warning('off', 'all');
    facts = set_up_host();
    answer(facts{:});
    clean = struct('path', path(), 'folder', pwd());
    loaded = {};
    while true
        message = host_receive();
        [word, rest] = strtok(message, [' ', char(10)]);
        switch word
            case 'begin'
                forget_runs(clean);
                answer();
            case 'gate'
                answer(['said ', optarena_gate('say', rest(2:end))]);
            case 'call'
                lines = call_file(message);
                answer(lines{:});
            case 'finish'
                if rest(2) == '1'
                    loaded = loaded_files();
                end
                answer(loaded{:});
                loaded = {};
            otherwise
                answer();
        end
    end
end

function answer(varargin)
    if in_octave()
        fflush(stdout);
    end
    host_send(sprintf('%s\n', varargin{:}, 'end'));
end

% Persistent variables go with their functions.
function forget_runs(clean)
    clear global
    evalin('base', 'clear');
    clear functions
    fclose('all');
    cd(clean.folder);
    if ~strcmp(path(), clean.path)
        path(clean.path);
    end
    warning('off', 'all');
    hide_plots();
end
