function host_send(text)
% The pipe is opened each time, since the user's file may close all files.
    file = fopen(getenv('OPTARENA_OUT'), 'w');
    fwrite(file, text);
    fclose(file);
end
