function lines = loaded_files()
% A line "file PATH" for each function in memory that is neither the interpreter's nor ours.
    ours = fileparts(fileparts(mfilename('fullpath')));
    if in_octave()
        files = {};
        tables = __dump_symtab_info__();
        for entry = struct2cell(tables.function_info).'
            if isfield(entry{1}.function_on_path, 'user_code')
                files{end + 1} = entry{1}.function_on_path.user_code.m_file_name;
            end
        end
        homes = [{ours, fullfile(OCTAVE_HOME(), 'share', 'octave')}, ...
                 cellfun(@(package) package.dir, pkg('list'), 'UniformOutput', false)];
    else
        files = inmem('-completenames').';
        homes = {ours, matlabroot()};
    end
    for home = homes
        files = files(~strncmp(files, home{1}, numel(home{1})));
    end
    lines = cellfun(@(file) ['file ', file], files, 'UniformOutput', false);
end
