/// The answers for a linear program, in the names that its file has.
#pragma once

#include "paraflow/io/answers/answer_text.hpp"
#include "paraflow/io/formats/named_program.hpp"
#include "paraflow/io/text/json.hpp"
#include "paraflow/model/frontier.hpp"
#include "paraflow/model/goal.hpp"

namespace paraflow::detail {

/// These are for the variable that stands for the constants of the objectives. An answer leaves it
/// out, and its checker needs it.
FrontierAnswer<Exact> without_constant(const NamedProgram& program, FrontierAnswer<Exact> answer);
FrontierAnswer<Exact> with_constant(const NamedProgram& program, FrontierAnswer<Exact> answer);
GoalAnswer<Exact> without_constant(const NamedProgram& program, GoalAnswer<Exact> answer);
GoalAnswer<Exact> with_constant(const NamedProgram& program, GoalAnswer<Exact> answer);

/// The sense, the value if there is one objective, and the solutions by column.
void describe_program(const NamedProgram& program, const TextReport& report,
                      const FrontierAnswer<Exact>& answer);
void write_program_results(const NamedProgram& program, JsonWriter& json,
                           const FrontierAnswer<Exact>& answer);
void describe_program(const NamedProgram& program, const TextReport& report,
                      const GoalAnswer<Exact>& answer);
void write_program_results(const NamedProgram& program, JsonWriter& json,
                           const GoalAnswer<Exact>& answer);

}  // namespace paraflow::detail
