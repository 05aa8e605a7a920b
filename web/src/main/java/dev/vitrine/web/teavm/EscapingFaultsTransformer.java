package dev.vitrine.web.teavm;

import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.TryCatchBlock;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.JumpInstruction;
import org.teavm.model.instructions.RaiseInstruction;

/**
 * Runs inside TeaVM, and passes whatever is thrown out of an exported method or a callback to
 * {@link EscapingFaults}. It touches only the bridges that TeaVM writes for JavaScript to call.
 */
public final class EscapingFaultsTransformer implements ClassHolderTransformer {
  private static final String BRIDGE = "$exported$";

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    for (MethodHolder method : type.getMethods()) {
      if (method.getName().contains(BRIDGE)) {
        guard(method.getProgram());
      }
    }
  }

  /** A bridge is one block. It moves into a second, since a program's first cannot be in a try. */
  private static void guard(Program bridge) {
    BasicBlock entry = bridge.basicBlockAt(0);
    BasicBlock body = bridge.createBasicBlock();
    while (entry.getFirstInstruction() != null) {
      Instruction instruction = entry.getFirstInstruction();
      instruction.delete();
      body.add(instruction);
    }
    var jump = new JumpInstruction();
    jump.setTarget(body);
    entry.add(jump);

    var tryCatch = new TryCatchBlock();
    tryCatch.setExceptionType(Throwable.class.getName());
    tryCatch.setHandler(explainAndRethrow(bridge));
    body.getTryCatchBlocks().add(tryCatch);
  }

  private static BasicBlock explainAndRethrow(Program bridge) {
    BasicBlock handler = bridge.createBasicBlock();
    handler.setExceptionVariable(bridge.createVariable());

    var explain = new InvokeInstruction();
    explain.setType(InvocationType.SPECIAL);
    explain.setMethod(
        new MethodReference(EscapingFaults.class, "explain", Throwable.class, void.class));
    explain.setArguments(handler.getExceptionVariable());
    handler.add(explain);

    var rethrow = new RaiseInstruction();
    rethrow.setException(handler.getExceptionVariable());
    handler.add(rethrow);
    return handler;
  }
}
