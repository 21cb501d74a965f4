function a = logsig(n)
% The logistic sigmoid of the Deep Learning Toolbox.
    a = 1 ./ (1 + exp(-n));
end
