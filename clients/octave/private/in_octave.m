function yes = in_octave()
% False in MATLAB.
    yes = exist('OCTAVE_VERSION', 'builtin') > 0;
end
