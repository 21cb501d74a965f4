function y = normr(x)
% Scales each row to length 1. A row of zeros gets equal entries.
    x(all(x == 0, 2), :) = 1;
    y = x ./ sqrt(sum(x .^ 2, 2));
end
