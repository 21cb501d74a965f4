function x = rands(varargin)
% Uniform numbers from -1 to 1; one size alone gives a column.
    sizes = [varargin{:}, 1];
    x = 2 * rand(sizes(1), sizes(2)) - 1;
end
