function message = host_receive()
% optarena's next message. The interpreter ends when there is none.
    file = fopen(getenv('OPTARENA_IN'), 'r');
    count = sscanf(fread(file, [1, 10], 'uint8=>char'), '%d');
    if isempty(count)
        exit(0);
    end
    message = fread(file, [1, count], 'uint8=>char');
    fclose(file);
end
