package metamodel.api.spi;

import metamodel.api.classfile.MethodInfo;

/**
 * A method that is to be a member.
 *
 * @param id the member's id
 * @param method reads the property or collection, or performs the action
 */
public record MemberMethod(String id, MethodInfo method) {}
