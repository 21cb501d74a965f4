/* The opening of the protocol, which algorithms and problems share. */
#include "harness/plugin/program.h"

#include "harness/plugin/interpreter.h"

/* MATLAB does not read its standard input in a batch. */
bool oa_start_plugin(oa_channel *channel, const char *path, const oa_params *params,
                     oa_error *error)
{
    const oa_interpreter interpreter = oa_interpreter_for(path);
    if (!oa_channel_open(channel, oa_script_launch(&channel->arena, interpreter, path),
                         interpreter.language == OA_MATLAB, error))
        return false;
    oa_text_add(&channel->outgoing, "optarena 1\n");
    for (size_t i = 0; i < oa_param_count(params->declared); i++)
        if (params->declared[i].kind == OA_PARAM_REAL)
            oa_text_add(&channel->outgoing, "parameter %s %.17g\n", params->declared[i].name,
                        params->values[i]);
    return true;
}
