function x = optarena_real(x)
% Points as a full matrix of real doubles, with NaN for a coordinate that is not real.
    x = full(double(x));
    x(imag(x) ~= 0) = NaN;
    x = real(x);
end
