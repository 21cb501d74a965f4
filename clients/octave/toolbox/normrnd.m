function x = normrnd(mu, sigma, varargin)
% Normal numbers, where the statistics package is missing.
    if isempty(varargin)
        varargin = {size(mu + sigma)};
    end
    x = mu + sigma .* randn(varargin{:});
end
