package shop

import com.fasterxml.jackson.annotation.JsonIgnore
import com.fasterxml.jackson.annotation.JsonProperty
import dev.liquid.drops.LiquidDrop
import dev.liquid.drops.LiquidMember
import dev.liquid.drops.LiquidProperty
import kotlin.time.Duration
import kotlin.time.Duration.Companion.seconds

@JvmInline value class UserId(val value: Long) { val isEven get() = value % 2 == 0L }
@JvmInline value class Email(val address: String)
@JvmInline value class Stock(val count: UInt)
@JvmInline value class Password(private val text: String) { override fun toString() = "***" }

interface Named { val isNamed: Boolean get() = true }

enum class Plan(val label: String, val isPaid: Boolean) { FREE("Free", false), PRO("Pro", true) }

data class User(
    val id: UserId,
    val email: Email?,
    val backup: Email?,
    val isActive: Boolean,
    val xPos: Int,
    val visits: UInt,
    val maybe: ULong?,
    val stock: Stock,
    val timeout: Duration,
    val password: Password,
    internal val note: String,
) : Named {
    fun reset(): UserId = throw AssertionError("called")
}

class Login(
    val name: String,
    @JsonIgnore val hash: String,
    @param:JsonProperty(access = JsonProperty.Access.WRITE_ONLY) val pin: String,
    @get:JsonIgnore val isLocked: Boolean,
    @field:JsonIgnore val key: Email,
)

@LiquidDrop
class Card(@get:LiquidProperty val id: UserId, @get:LiquidProperty val isGold: Boolean, val margin: Int) {
    @LiquidProperty fun stock() = Stock(4_000_000_000u)
}

class Members {
    @LiquidMember fun points(user: User): UInt = user.visits + 1u
    @LiquidMember fun rank(users: List<User>): Map<User, Int> = users.associateWith { users.size }
}

fun model(): Map<String, Any> {
    val user = User(UserId(42), Email("a@b.c"), null, true, 3, 4_000_000_000u, ULong.MAX_VALUE, Stock(UInt.MAX_VALUE), 90.seconds, Password("secret"), "secret")
    return mapOf(
        "u" to user,
        "us" to listOf(user, user.copy(id = UserId(7), isActive = false)),
        "ids" to listOf(UserId(2), UserId(1)),
        "plan" to Plan.PRO,
        "login" to Login("Ann", "secret", "secret", true, Email("secret")),
        "card" to Card(UserId(9), true, 40),
        "pair" to ("a" to 1),
        "pairs" to listOf("a" to 1, "b" to 2),
        "triple" to Triple(1, 2, 3),
        "endless" to generateSequence(1) { it * 2 },
        "once" to listOf(1, 2).iterator().asSequence(),
    )
}
