// Text as people write it: small letters, &, no colons, steps that are used before they are declared,
// two networks in one POU, and a function in IL. Größe: 2 Netze.
function twice : int
  var_input n : int; end_var
  LD n
  MUL 2
  ST twice
end_function

program feeder
  var_input go, jam : bool; end_var
  var_output belt, alarm : bool; speed : int := 1; end_var

  transition from halt to feed := go & not jam; end_transition
  transition stopping (priority := 1) from feed to halt := jam or not go; end_transition
  initial_step halt end_step
  step feed belt(n); faster(p); end_step

  initial_step quiet: end_step /* the second network */
  step ringing: alarm(l, t#20ms); end_step
  transition from quiet to ringing := jam; end_transition
  transition from ringing to quiet := not jam; end_transition

  action faster
    if speed < 8 then speed := twice(speed); end_if
  end_action
end_program
