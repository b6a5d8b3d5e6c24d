/**
 * A Spring Boot application with JPA. Only {@code application.properties} knows that it runs on
 * locksim.
 */
@NullMarked
package io.locksim.examples.spring;

import org.jspecify.annotations.NullMarked;
