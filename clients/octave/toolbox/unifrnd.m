function x = unifrnd(a, b, varargin)
% Uniform numbers from a to b, where the statistics package is missing.
    if isempty(varargin)
        varargin = {size(a + b)};
    end
    x = a + (b - a) .* rand(varargin{:});
end
