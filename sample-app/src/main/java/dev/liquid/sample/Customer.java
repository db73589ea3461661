package dev.liquid.sample;

import dev.liquid.drops.LiquidDrop;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;

/** The checkout form. Its messages are in messages.properties, under the names of these constraints. */
@LiquidDrop
public record Customer(
        @NotBlank @Size(max = 100) String name,
        @NotBlank @Size(max = 100) @Email String email,
        @NotBlank @Size(max = 100) String street,
        @NotBlank @Pattern(regexp = "(\\d{4,5})?") String postalCode,
        @NotBlank @Size(max = 100) String city,
        @NotBlank @Pattern(regexp = "AT|BE|DE|DK|") String country) {}
