/** Starter name. */
@NullMarked
package com.example.starter;

import org.jspecify.annotations.NullMarked;
