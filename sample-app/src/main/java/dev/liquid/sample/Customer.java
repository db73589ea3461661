package dev.liquid.sample;

import dev.liquid.drops.LiquidDescription;
import dev.liquid.drops.LiquidDrop;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;

/** The checkout form. Its messages are in messages.properties, under the names of these constraints. */
@LiquidDrop
@LiquidDescription("A name and an address.")
public record Customer(
        @LiquidDescription("The full name.") @NotBlank @Size(max = 100)
        String name,

        @LiquidDescription("The e-mail address.") @NotBlank @Size(max = 100) @Email
        String email,

        @LiquidDescription("The street and number.") @NotBlank @Size(max = 100)
        String street,

        @LiquidDescription("The postal code.") @NotBlank @Pattern(regexp = "(\\d{4,5})?")
        String postalCode,

        @LiquidDescription("The city.") @NotBlank @Size(max = 100)
        String city,

        @LiquidDescription("The country's two letters, such as DE.") @NotBlank @Pattern(regexp = "AT|BE|DE|DK|")
        String country) {}
