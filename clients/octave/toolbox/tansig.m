function a = tansig(n)
% The hyperbolic tangent sigmoid of the Deep Learning Toolbox.
    a = tanh(n);
end
