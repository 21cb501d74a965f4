function y = normc(x)
% Scales each column to length 1.
    y = normr(x.').';
end
